package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Problem;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.AllowedRange;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.Quantity;

/**
 * Reads a point's {@code shifts}: each shift's keys are laid over the scenario before it, and the
 * result is checked like any other scenario.
 */
record ShiftReader(PointReader points, Spellings spellings, ProblemCollector mistakes) {
  static final String KEY = "shifts";

  private static final int MOST_SHIFTS = 1000;
  private static final String CANNOT_CHANGE = "a shift cannot change this: ";

  /**
   * Returns a scenario with one more shift at the end of its list. Without {@code over} it jumps.
   */
  static HoconObject append(
      HoconObject root, long atNanos, @Nullable String over, HoconObject set) {
    List<HoconValue> shifts = new ArrayList<>();
    if (root.given(KEY) instanceof HoconValue.Items items) {
      shifts.addAll(items.elements());
    }
    HoconValue at = new HoconValue.Scalar(atNanos + "ns", set.place());
    HoconObject shift = HoconObject.empty(set.place()).with("at", at);
    if (over != null) {
      shift = shift.with("over", new HoconValue.Scalar(over, InputPosition.of("--over")));
    }
    shifts.add(shift.with("set", set));
    return root.with(KEY, new HoconValue.Items(shifts, set.place()));
  }

  /**
   * Returns the shifts in time order. If {@code start} is null because of a mistake, none is
   * returned, but their own mistakes are still found.
   */
  List<Shift> read(HoconObject root, @Nullable Scenario start) {
    ShiftTimeline timeline = start == null ? null : new ShiftTimeline(root, start);
    HoconObject state = root;
    for (WrittenShift written : written(root.given(KEY))) {
      Scenario before = timeline == null ? null : timeline.latest();
      if (before != null && !new ShiftedClasses(before, mistakes).accept(written.set())) {
        continue;
      }
      HoconObject earlier = state;
      state = ShiftOverlay.apply(state, written.set());
      ProblemCollector own = new ProblemCollector();
      PointReader.ReadScenario result = points.readForm(state, before, own);
      if (result != null && timeline != null) {
        timeline.add(
            written, state, result, changedKeys(timeline, result.scenario(), written, own), own);
        warnIfLate(written, result.scenario());
      }
      if (result != null) {
        points.checkFeasibility(result.scenario(), state, own);
      }
      for (Problem problem : own.problems()) {
        mistakes.add(ShiftOverlay.explained(problem, earlier, state));
      }
      own.warnings().forEach(mistakes::warn);
    }
    return timeline == null ? List.of() : timeline.finish(points, mistakes);
  }

  /** Returns the keys that a shift changes, and refuses those that it cannot. */
  private List<Key> changedKeys(
      ShiftTimeline timeline, Scenario after, WrittenShift written, ProblemCollector own) {
    if (!own.isEmpty() || !mistakes.isEmpty()) {
      return List.of();
    }
    Scenario before = timeline.latest();
    if (before.run().autoWarmup() || before.run().precision() != null) {
      own.add(
          written.place(),
          written.key(),
          "shifts need a run of known length; give run.warmup as a time, and leave out run.precision");
    }
    List<ChangedKeys.Difference> differences = ChangedKeys.between(before, after);
    differences.stream()
        .filter(each -> each.whyFixed() != null)
        .forEach(each -> refuse(each, written, own));
    if (own.isEmpty()) {
      new MachineLimits(timeline.start())
          .passedBy(before, after)
          .forEach(each -> refuse(each, written, own));
    }
    return own.isEmpty()
        ? differences.stream().map(ChangedKeys.Difference::key).toList()
        : List.of();
  }

  private static void refuse(
      ChangedKeys.Difference difference, WrittenShift written, ProblemCollector own) {
    Key key = difference.key();
    own.add(written.set().placeOf(key), key, CANNOT_CHANGE + difference.whyFixed());
  }

  private void warnIfLate(WrittenShift written, Scenario scenario) {
    if (written.atNanos() >= scenario.run().endNanos()) {
      String message =
          "the shift at %s comes after the end of the warm-up and the duration, at %s"
              .formatted(
                  Quantity.TIME.format((double) written.atNanos()),
                  Quantity.TIME.format((double) scenario.run().endNanos()));
      mistakes.warn(new Problem(written.place(), written.key().child("at").toString(), message));
    }
  }

  private List<WrittenShift> written(@Nullable HoconValue list) {
    if (list == null) {
      return List.of();
    }
    if (!(list instanceof HoconValue.Items items) || items.elements().size() > MOST_SHIFTS) {
      mistakes.expected(
          "a list of at most " + MOST_SHIFTS + " shifts, such as [{ at = 10s, set { ... } }]",
          list,
          Key.of(KEY));
      return List.of();
    }
    List<WrittenShift> shifts = new ArrayList<>();
    for (int i = 0; i < items.elements().size(); i++) {
      one(items.elements().get(i), Key.of(KEY).child(i)).ifPresent(shifts::add);
    }
    shifts.sort(Comparator.comparingLong(WrittenShift::atNanos));
    return shifts;
  }

  private Optional<WrittenShift> one(HoconValue value, Key key) {
    if (value instanceof HoconObject block) {
      mistakes.unknownKeys(block, key, List.of("at", "over", "set"));
    }
    if (!(value.at(Key.of("at")) instanceof HoconValue.Scalar at)
        || !(value.at(Key.of("set")) instanceof HoconObject given)) {
      mistakes.add(
          value.place(), key, "expected a time and the keys to change: { at = 10s, set { ... } }");
      return Optional.empty();
    }
    HoconObject set = given.withPathsNested();
    for (String outer : PointReader.OUTER_KEYS) {
      if (set.get(outer) != null) {
        InputPosition place = set.placeOf(Key.of(outer));
        mistakes.add(
            place,
            key.child("set").child(outer),
            CANNOT_CHANGE + "it says how the scenario is put together; set the keys themselves");
      }
    }
    HoconValue over = value.at(Key.of("over"));
    boolean jumps = over == null || over instanceof HoconValue.Unset;
    Long atNanos = time(at, key.child("at"));
    Long overNanos = jumps ? Long.valueOf(0) : time(requireNonNull(over), key.child("over"));
    return atNanos == null || overNanos == null
        ? Optional.empty()
        : Optional.of(new WrittenShift(atNanos, overNanos, set, key, at.place()));
  }

  private @Nullable Long time(HoconValue value, Key key) {
    if (!(value instanceof HoconValue.Scalar time)) {
      mistakes.expected("a time, such as 30s", value, key);
      return null;
    }
    try {
      BigDecimal nanos = AllowedRange.TIMES.parse(time.text());
      spellings.put(time, Quantity.TIME.format(nanos));
      return nanos.longValueExact();
    } catch (BadValueException e) {
      mistakes.add(time.place(), key, String.valueOf(e.getMessage()));
      return null;
    }
  }
}
