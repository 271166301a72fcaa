package snsim.workload.check;

import snsim.workload.scenario.Scenario;

/** A check across several keys of a scenario. */
@FunctionalInterface
public interface ScenarioRule {
  /** Adds a finding for each mistake. */
  void check(Scenario scenario, RuleViolations findings);
}
