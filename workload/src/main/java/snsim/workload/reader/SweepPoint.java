package snsim.workload.reader;

import java.util.List;
import java.util.Map;
import snsim.kernel.Time;
import snsim.workload.scenario.Scenario;

/**
 * One combination of a sweep.
 *
 * @param parameters the swept keys and variants in the order written. A value is a {@code Long} or
 *     a {@code Double} (a fraction too), or a {@code String} such as "djp-lum" or "500us".
 * @param scenario what holds from the start
 * @param shifts the starts of the later phases, which include the ends of ramps. They are in time
 *     order, at most one at any time. Some may lie after the run's end.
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

  /** Returns the shifts that the scenario gives, without the ends of ramps. */
  public List<Shift> writtenShifts() {
    return shifts.stream().filter(Shift::written).toList();
  }

  /** Returns the start of the phase that a time lies in. */
  public Shift phaseAt(long timeNanos) {
    Shift latest = Shift.start(scenario);
    for (Shift shift : shifts) {
      if (shift.atNanos() <= timeNanos) {
        latest = shift;
      }
    }
    return latest;
  }

  /** Returns the scenario that holds from a time on, until the next change. */
  public Scenario scenarioAt(long timeNanos) {
    return phaseAt(timeNanos).inForce(timeNanos);
  }

  /**
   * Returns the scenario of the phase that a shift begins, with each ramp's mean over the phase.
   */
  public Scenario meanAfter(Shift shift) {
    long next = firstShiftFrom(shift.atNanos() + 1);
    return shift.meanOver(shift.atNanos(), next);
  }

  /** Returns the first shift, or step of a ramp, that is not before a time; or never. */
  public long firstChangeFrom(long timeNanos) {
    return Math.min(firstShiftFrom(timeNanos), phaseAt(timeNanos).firstStepFrom(timeNanos));
  }

  private long firstShiftFrom(long timeNanos) {
    for (Shift shift : shifts) {
      if (shift.atNanos() >= timeNanos) {
        return shift.atNanos();
      }
    }
    return Time.NEVER;
  }
}
