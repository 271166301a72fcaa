package snsim.workload.check;

import snsim.workload.scenario.Scenario;

/** A check across several keys of a scenario. */
@FunctionalInterface
public interface ScenarioRule {
  /** Adds a violation for each mistake. */
  void check(Scenario scenario, RuleViolations violations);
}
