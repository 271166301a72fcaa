package snsim.workload.reader;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import snsim.kernel.Time;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.Key;
import snsim.workload.input.InputPosition;
import snsim.workload.scenario.Scenario;

/**
 * The start of a phase: a change during a run, or the end of a ramp.
 *
 * @param atNanos since the start of the run
 * @param scenario all that holds from then on, with each number that is on a ramp at its goal
 * @param changes each changed key, as {@code key = value}
 * @param ramps the numbers that move throughout the phase, those of earlier shifts too
 * @param written false if the scenario has no shift at this time, and only a ramp ends
 * @param keys what {@code scenario} was read from
 */
public record Shift(
    long atNanos,
    Scenario scenario,
    List<String> changes,
    List<Ramp> ramps,
    boolean written,
    HoconObject keys) {
  /** Returns the start of a run as the start of a phase. */
  public static Shift start(Scenario scenario) {
    return new Shift(
        0, scenario, List.of(), List.of(), false, HoconObject.empty(InputPosition.of("the start")));
  }

  /** Whether numbers move during the phase. */
  public boolean isRamp() {
    return !ramps.isEmpty();
  }

  /** Returns how long the longest ramp lasts that begins here; 0 if none does. */
  public long overNanos() {
    return ramps.stream()
        .filter(ramp -> ramp.fromNanos() == atNanos)
        .mapToLong(ramp -> ramp.toNanos() - atNanos)
        .max()
        .orElse(0);
  }

  /** Returns the scenario in which each number has its mean over a part of the phase. */
  public Scenario meanOver(long fromNanos, long toNanos) {
    return with(ramp -> ramp.onLine(((double) fromNanos + (double) toNanos) / 2));
  }

  /** Returns the scenario that a run follows at a time within the phase. */
  Scenario inForce(long timeNanos) {
    return with(ramp -> ramp.inForce(timeNanos));
  }

  /** Returns the first step of a ramp that is not before a time within the phase, or never. */
  long firstStepFrom(long timeNanos) {
    return ramps.stream().mapToLong(ramp -> ramp.firstStepFrom(timeNanos)).min().orElse(Time.NEVER);
  }

  private Scenario with(ToDoubleFunction<Ramp> value) {
    Map<Key, Double> numbers = new HashMap<>();
    ramps.forEach(ramp -> numbers.put(ramp.key(), value.applyAsDouble(ramp)));
    return ramps.isEmpty() ? scenario : KeyNumbers.with(scenario, numbers);
  }
}
