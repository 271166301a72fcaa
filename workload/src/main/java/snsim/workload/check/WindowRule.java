package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Quantity;

/** {@code run.window} fits in the measured period, and between two searches for deadlocks. */
final class WindowRule implements ScenarioRule {
  @Override
  public void check(Scenario scenario, RuleViolations violations) {
    Long window = scenario.run().windowNanos();
    if (window == null) {
      return;
    }
    long duration = scenario.run().durationNanos();
    long interval = scenario.control().deadlockIntervalNanos();
    if (window > duration) {
      violations.add(
          Key.of("run", "window"),
          "expected at most the duration of %s, found %s".formatted(time(duration), time(window)));
    } else if (window > interval && !scenario.onlySteps()) {
      violations.add(
          Key.of("run", "window"),
          ("expected at most the control.deadlock-interval of %s, found %s; the lock waits of two"
                  + " searches would arrive together, and could look like a deadlock")
              .formatted(time(interval), time(window)));
    }
  }

  private static String time(long nanos) {
    return Quantity.TIME.format((double) nanos);
  }
}
