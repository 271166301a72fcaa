package snsim.workload.reader;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.HoconWriter;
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

  private record WrittenShift(long atNanos, HoconObject set, Key key, InputPosition place) {}

  /** Returns a scenario with one more shift at the end of its list. */
  static HoconObject append(HoconObject root, long atNanos, HoconObject set) {
    List<HoconValue> shifts = new ArrayList<>();
    if (root.given(KEY) instanceof HoconValue.Items items) {
      shifts.addAll(items.elements());
    }
    HoconValue at = new HoconValue.Scalar(atNanos + "ns", set.place());
    shifts.add(HoconObject.empty(set.place()).with("at", at).with("set", set));
    return root.with(KEY, new HoconValue.Items(shifts, set.place()));
  }

  /**
   * Returns the shifts in time order. If {@code start} is null because of a mistake, none is
   * returned, but their own mistakes are still found.
   */
  List<Shift> read(HoconObject root, @Nullable Scenario start) {
    List<Shift> shifts = new ArrayList<>();
    HoconObject state = root;
    Scenario before = start;
    for (WrittenShift written : written(root.given(KEY))) {
      if (before != null && !new ShiftedClasses(before, mistakes).accept(written.set())) {
        continue;
      }
      HoconObject earlier = state;
      state = ShiftOverlay.apply(state, written.set());
      ProblemCollector own = new ProblemCollector();
      PointReader.ReadScenario result = points.readForm(state, before, own);
      if (result != null && before != null) {
        List<String> changes = new ArrayList<>();
        if (!shifts.isEmpty() && shifts.get(shifts.size() - 1).atNanos() == written.atNanos()) {
          changes.addAll(shifts.remove(shifts.size() - 1).changes());
        }
        changes.addAll(changes(before, result, written, own));
        if (own.isEmpty() && start != null) {
          new MachineLimits(start)
              .passedBy(before, result.scenario())
              .forEach(each -> refuse(each, written, own));
        }
        shifts.add(new Shift(written.atNanos(), result.scenario(), List.copyOf(changes), state));
        before = result.scenario();
        warnIfLate(written, before);
      }
      if (result != null) {
        points.checkFeasibility(result.scenario(), state, own);
      }
      for (Problem problem : own.problems()) {
        mistakes.add(ShiftOverlay.explained(problem, earlier, state));
      }
    }
    return List.copyOf(shifts);
  }

  private List<String> changes(
      Scenario before, PointReader.ReadScenario after, WrittenShift written, ProblemCollector own) {
    if (!own.isEmpty() || !mistakes.isEmpty()) {
      return List.of();
    }
    if (before.run().autoWarmup() || before.run().precision() != null) {
      own.add(
          written.place(),
          written.key(),
          "shifts need a run of known length; give run.warmup as a time, and leave out run.precision");
    }
    List<String> changes = new ArrayList<>();
    for (ChangedKeys.Difference difference : ChangedKeys.between(before, after.scenario())) {
      HoconValue value = after.written().at(difference.key());
      if (value != null && !(value instanceof HoconValue.Scalar)) {
        // A whole class or operator is shown as it was given, without its defaults.
        value = written.set().at(difference.key());
      }
      if (difference.whyFixed() != null) {
        refuse(difference, written, own);
      } else if (written.set().at(difference.key()) != null) {
        changes.add(difference.key() + " = " + (value == null ? "null" : HoconWriter.line(value)));
      }
    }
    return changes;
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
      mistakes.unknownKeys(block, key, List.of("at", "set"));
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
    try {
      BigDecimal nanos = AllowedRange.TIMES.parse(at.text());
      spellings.put(at, Quantity.TIME.format(nanos));
      return Optional.of(new WrittenShift(nanos.longValueExact(), set, key, at.place()));
    } catch (BadValueException e) {
      mistakes.add(at.place(), key.child("at"), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }
}
