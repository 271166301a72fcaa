package snsim.workload.reader;

import java.util.List;
import java.util.Map;
import snsim.workload.scenario.Scenario;

/**
 * One combination of a sweep.
 *
 * @param parameters the swept keys and variants in the order written. A value is a {@code Long} or
 *     a {@code Double} (a fraction too), or a {@code String} such as "djp-lum" or "500us".
 * @param scenario what holds from the start
 * @param shifts in time order, at most one at any time. Some may lie after the run's end.
 * @param text this point alone as a whole file, with its shifts
 * @param draft this point alone, from which to derive other scenarios
 */
public record SweepPoint(
    Map<String, Object> parameters,
    Scenario scenario,
    List<Shift> shifts,
    String text,
    ScenarioDraft draft) {
  /** Returns the scenario after the last shift. It has every class of the run, at its index. */
  public Scenario lastScenario() {
    return shifts.isEmpty() ? scenario : shifts.get(shifts.size() - 1).scenario();
  }

  /** Returns the scenario that holds from a time on, until the next shift. */
  public Scenario scenarioAt(long timeNanos) {
    Scenario latest = scenario;
    for (Shift shift : shifts) {
      if (shift.atNanos() <= timeNanos) {
        latest = shift.scenario();
      }
    }
    return latest;
  }
}
