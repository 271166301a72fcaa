package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;

/** Each step uses one resource, on a node that exists. */
final class StepsRule implements Rule {
  @Override
  public void check(Scenario scenario, Findings findings) {
    int nodes = scenario.machine().nodes();
    scenario
        .workload()
        .forEach(
            (name, each) -> {
              for (int i = 0; i < each.steps().size(); i++) {
                Step step = each.steps().get(i);
                Key key = Key.of("workload", name, "steps").child(i);
                new ExactlyOne()
                    .of("cpu", step.cpuNanos() != null)
                    .of("disk", step.diskNanos() != null)
                    .of("delay", step.delayNanos() != null)
                    .check(key, findings);
                if (step.node() != null && step.node() >= nodes) {
                  findings.add(
                      key.child("node"),
                      "expected a node from 0 to %s, found %s".formatted(nodes - 1, step.node()));
                }
              }
            });
  }
}
