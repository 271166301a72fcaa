package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;
import snsim.workload.input.Problem;

/** Reads the {@code sweep} object into its axes. */
final class SweepReader {
  private static final Key SWEEP = Key.of(Sweep.KEY);

  private final HoconObject overrides;
  private final ProblemCollector mistakes;

  /** By folded key or name, so that a later mention, such as an override, replaces the earlier. */
  private final Map<Key, SweepAxis> axes = new LinkedHashMap<>();

  /** Takes the {@code --set} values, which win over the sweep. */
  SweepReader(HoconObject overrides, ProblemCollector mistakes) {
    this.overrides = overrides.without(List.of(Sweep.KEY));
    this.mistakes = mistakes;
  }

  Sweep read(@Nullable HoconValue value) {
    if (value == null) {
      return new Sweep(List.of());
    }
    if (value instanceof HoconObject block) {
      block.forEach((name, entry) -> entry(Key.parse(name), entry));
    } else {
      mistakes.expected("an object such as { \"machine.nodes\" = [10, 20] }", value, SWEEP);
    }
    Sweep sweep = new Sweep(List.copyOf(axes.values()));
    refuseRepeatedKeys(sweep, value.place());
    if (sweep.size() > Sweep.MOST_POINTS) {
      String points = String.format(Locale.ROOT, "%.0f points", sweep.size());
      mistakes.add(
          value.place(), SWEEP, points + " are more than the limit of " + Sweep.MOST_POINTS);
      mistakes.refuseIfAny();
    }
    return sweep;
  }

  private void entry(Key key, HoconValue value) {
    String first = Names.fold(key.parts().get(0));
    if (first.equals(Sweep.VARIANTS)) {
      variantAxes(requireNonNull(HoconObject.of(key, value).get(first)));
    } else if (first.startsWith(Sweep.TOGETHER)) {
      together(key, value);
    } else {
      lists(
          key,
          value,
          (path, values) ->
              put(path, values.isEmpty() ? null : new SweepAxis.Keys(Map.of(path, values))));
    }
  }

  private void put(Key key, @Nullable SweepAxis axis) {
    if (axis == null) {
      axes.remove(key.folded());
    } else {
      axes.put(key.folded(), axis);
    }
  }

  /**
   * Gives each swept key under a path to {@code found}, with no values if it is no longer swept.
   */
  private void lists(Key key, HoconValue value, BiConsumer<Key, List<HoconValue>> found) {
    if (value instanceof HoconObject block && !SweepRanges.isRange(block) && !block.isEmpty()) {
      block.forEach((name, inner) -> lists(key.child(name), inner, found));
    } else if (value instanceof HoconValue.Unset) {
      found.accept(key, List.of());
    } else if (Names.fold(key.parts().get(0)).equals(Sweep.KEY)) {
      mistakes.add(value.place(), SWEEP.resolve(key), "a sweep cannot be swept");
    } else if (HoconObject.of(key, new HoconValue.Unset(value.place()))
        .without(overrides)
        .isEmpty()) {
      mistakes.warn(
          new Problem(
              overrides.placeOf(key), key.toString(), "this replaces the sweep over the key"));
      found.accept(key, List.of());
    } else {
      found.accept(key, values(key, value));
    }
  }

  private List<HoconValue> values(Key key, HoconValue value) {
    if (value instanceof HoconObject range && !range.isEmpty()) {
      return SweepRanges.expand(range, SWEEP.resolve(key), mistakes);
    }
    if (!(value instanceof HoconValue.Items items)) {
      mistakes.expected(
          "a list of values, or a range { from, to, step }", value, SWEEP.resolve(key));
      return List.of();
    }
    if (items.elements().isEmpty()) {
      mistakes.add(
          value.place(), SWEEP.resolve(key), "expected at least one value, found an empty list");
    }
    if (overrides.at(key) instanceof HoconObject fixed) {
      return items.elements().stream().map(element -> element.merge(fixed)).toList();
    }
    return items.elements();
  }

  private void together(Key label, HoconValue value) {
    if (!(value instanceof HoconObject block) || label.parts().size() > 1) {
      mistakes.expected("an object of keys, each with as many values", value, SWEEP.resolve(label));
      return;
    }
    Map<Key, List<HoconValue>> lists = new LinkedHashMap<>();
    block.forEach((name, inner) -> lists(Key.parse(name), inner, lists::put));
    lists.values().removeIf(List::isEmpty);
    if (lists.values().stream().map(List::size).distinct().count() > 1) {
      String counts =
          lists.entrySet().stream()
              .map(entry -> entry.getValue().size() + " for " + entry.getKey())
              .collect(Collectors.joining(", "));
      mistakes.add(
          value.place(),
          SWEEP.resolve(label),
          "expected as many values for each key, found " + counts);
    } else {
      put(label, lists.isEmpty() ? null : new SweepAxis.Keys(lists));
    }
  }

  private void variantAxes(HoconValue value) {
    Key key = SWEEP.child(Sweep.VARIANTS);
    if (value instanceof HoconObject block) {
      block.forEach((name, given) -> put(key.child(name), variants(name, given, key.child(name))));
    } else if (!(value instanceof HoconValue.Unset)) {
      mistakes.expected("an object: AXIS { NAME { keys }, NAME { keys } }", value, key);
    }
  }

  private @Nullable SweepAxis variants(String axis, HoconValue value, Key key) {
    if (value instanceof HoconValue.Unset) {
      return null;
    }
    List<String> names = new ArrayList<>();
    List<HoconObject> settings = new ArrayList<>();
    if (value instanceof HoconObject block) {
      block.forEach(
          (name, variant) -> {
            if (variant instanceof HoconObject keys
                && keys.withPathsNested().get(Sweep.KEY) == null) {
              names.add(name);
              settings.add(keys.withPathsNested().without(overrides));
            } else if (!(variant instanceof HoconValue.Unset)) {
              mistakes.expected(
                  "the keys that this variant sets, other than `sweep`", variant, key.child(name));
            }
          });
    }
    if (names.isEmpty()) {
      mistakes.add(
          value.place(),
          key,
          "expected named variants: variants.AXIS { NAME { keys }, NAME { keys } }");
      return null;
    }
    return new SweepAxis.Variants(axis, names, settings);
  }

  private void refuseRepeatedKeys(Sweep sweep, InputPosition place) {
    Set<Key> seen = new HashSet<>();
    for (SweepAxis axis : sweep.axes()) {
      Collection<Key> keys =
          axis instanceof SweepAxis.Variants variants
              ? List.of(Key.parse(variants.name()))
              : ((SweepAxis.Keys) axis).values().keySet();
      keys.stream()
          .filter(key -> !seen.add(key.folded()))
          .forEach(key -> mistakes.add(place, SWEEP.resolve(key), "swept twice"));
    }
  }
}
