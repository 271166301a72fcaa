package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/** A rule that looks at one class of the workload at a time. */
interface ClassRule extends ScenarioRule {
  /** Adds a violation for each mistake in the class that stands at the given key. */
  void checkClass(Scenario scenario, WorkloadClass work, Key classKey, RuleViolations violations);

  @Override
  default void check(Scenario scenario, RuleViolations violations) {
    scenario
        .workload()
        .forEach((name, work) -> checkClass(scenario, work, Key.of("workload", name), violations));
  }
}
