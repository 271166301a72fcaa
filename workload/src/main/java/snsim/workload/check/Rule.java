package snsim.workload.check;

import snsim.workload.scenario.Scenario;

/** A check across several keys of a scenario. */
@FunctionalInterface
public interface Rule {
  /** Adds a finding for each mistake. */
  void check(Scenario scenario, Findings findings);
}
