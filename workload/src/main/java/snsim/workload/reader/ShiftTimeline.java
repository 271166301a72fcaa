package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import snsim.kernel.Time;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.hocon.Key;
import snsim.workload.input.Problem;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Quantity;

/** Turns a point's shifts, taken in time order, into the starts of its phases. */
final class ShiftTimeline {
  private final Scenario start;
  private final RunningRamps ramps;
  private final NavigableMap<Long, Shift> phases = new TreeMap<>();
  private final NavigableMap<Long, WrittenShift> written = new TreeMap<>();

  ShiftTimeline(HoconObject given, Scenario start) {
    this.start = start;
    ramps = new RunningRamps(given, start);
  }

  /** Returns the scenario at time 0. */
  Scenario start() {
    return start;
  }

  /** Returns what the shifts so far come to, once their ramps have ended. */
  Scenario latest() {
    return phases.isEmpty() ? start : phases.lastEntry().getValue().scenario();
  }

  /**
   * Adds a shift, which joins any other of the same time.
   *
   * @param given all keys as given, with the shift's laid over them
   * @param changed the keys in which the scenario after the shift differs from {@link #latest}
   */
  void add(
      WrittenShift shift,
      HoconObject given,
      PointReader.ReadScenario after,
      List<Key> changed,
      ProblemCollector mistakes) {
    long at = shift.atNanos();
    endRampsBy(at);
    Set<Key> keys = new LinkedHashSet<>(changed);
    // A shift to the very goal of a ramp changes no goal, but it does end that ramp.
    ramps.all().stream().map(Ramp::key).forEach(keys::add);
    List<Key> moving = ramps.take(shift, given, after.scenario(), changed, mistakes);
    keys.addAll(moving);
    if (shift.overNanos() > 0 && moving.isEmpty() && mistakes.isEmpty()) {
      String message = "no number that can ramp changes, so the shift takes effect at once";
      mistakes.warn(new Problem(shift.place(), shift.key().child("over").toString(), message));
    }
    Shift earlier = phases.get(at);
    List<String> changes = new ArrayList<>(earlier == null ? List.of() : earlier.changes());
    String over = " over " + Quantity.TIME.format((double) shift.overNanos());
    keys.stream()
        .filter(key -> shift.set().at(key) != null)
        .forEach(
            key -> changes.add(describe(key, shift, after) + (moving.contains(key) ? over : "")));
    phases.put(at, new Shift(at, after.scenario(), List.copyOf(changes), ramps.all(), true, given));
    written.put(at, shift);
  }

  /**
   * Returns the phases. Each goal has been checked, but numbers that move at different times can
   * pass through values that do not go together.
   */
  List<Shift> finish(PointReader points, ProblemCollector mistakes) {
    endRampsBy(Time.LIMIT);
    for (Shift phase : phases.values()) {
      if (phase.isRamp()) {
        check(phase, phase.atNanos(), points, mistakes);
        check(phase, requireNonNull(phases.higherKey(phase.atNanos())), points, mistakes);
      }
    }
    return List.copyOf(phases.values());
  }

  private void check(Shift phase, long timeNanos, PointReader points, ProblemCollector mistakes) {
    if (mistakes.isEmpty()) {
      WrittenShift cause = requireNonNull(written.floorEntry(phase.atNanos())).getValue();
      String when = "at " + Quantity.TIME.format((double) timeNanos) + ", during a ramp: ";
      points
          .violationsOf(phase.meanOver(timeNanos, timeNanos))
          .forEach(each -> mistakes.add(cause.place(), each.key(), when + each.message()));
    }
  }

  private void endRampsBy(long timeNanos) {
    while (ramps.nextEndNanos() <= timeNanos) {
      Shift end = ramps.endNext();
      phases.put(end.atNanos(), end);
    }
  }

  private static String describe(Key key, WrittenShift shift, PointReader.ReadScenario after) {
    HoconValue value = after.written().at(key);
    if (value != null && !(value instanceof HoconValue.Scalar)) {
      // A whole class or operator is shown as it was given, without its defaults.
      value = shift.set().at(key);
    }
    return key + " = " + (value == null ? "null" : HoconWriter.line(value));
  }
}
