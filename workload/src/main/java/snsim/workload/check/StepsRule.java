package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;

/** Each step uses one resource, on a node that exists. */
final class StepsRule implements ClassRule {
  @Override
  public void checkClass(
      Scenario scenario, WorkloadClass work, Key classKey, RuleViolations violations) {
    int nodes = scenario.machine().nodes();
    for (int i = 0; i < work.steps().size(); i++) {
      Step step = work.steps().get(i);
      Key key = classKey.child("steps").child(i);
      new ExactlyOne()
          .of("cpu", step.cpuNanos() != null)
          .of("disk", step.diskNanos() != null)
          .of("delay", step.delayNanos() != null)
          .check(key, violations);
      if (step.node() != null && step.node() >= nodes) {
        violations.add(
            key.child("node"),
            "expected a node from 0 to %s, found %s".formatted(nodes - 1, step.node()));
      }
    }
  }
}
