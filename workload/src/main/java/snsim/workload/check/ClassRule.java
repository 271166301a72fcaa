package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/** A rule that looks at one class of the workload at a time. */
interface ClassRule extends ScenarioRule {
  /** Adds a finding for each mistake in the class that stands at the given key. */
  void checkClass(Scenario scenario, WorkloadClass work, Key classKey, RuleViolations findings);

  @Override
  default void check(Scenario scenario, RuleViolations findings) {
    scenario
        .workload()
        .forEach((name, work) -> checkClass(scenario, work, Key.of("workload", name), findings));
  }
}
