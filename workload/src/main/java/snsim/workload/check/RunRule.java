package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.RunSettings;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Quantity;

/** {@code run.max-duration} is at least {@code run.duration}. */
final class RunRule implements ScenarioRule {
  @Override
  public void check(Scenario scenario, RuleViolations violations) {
    RunSettings run = scenario.run();
    if (run.maxDurationNanos() != null && run.maxDurationNanos() < run.durationNanos()) {
      violations.add(
          Key.of("run", "max-duration"),
          "expected at least the duration of %s, found %s"
              .formatted(
                  Quantity.TIME.format((double) run.durationNanos()),
                  Quantity.TIME.format((double) run.maxDurationNanos())));
    }
  }
}
