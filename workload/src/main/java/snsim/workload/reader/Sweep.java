package snsim.workload.reader;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.hocon.Key;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;
import snsim.workload.setting.Quantity;

/** The axes of a sweep, and their combinations. */
record Sweep(List<SweepAxis> axes) {
  static final String KEY = "sweep";
  static final String TOGETHER = "together";
  static final String VARIANTS = "variants";
  static final int MOST_POINTS = 10_000;

  /** Returns the number of combinations. It is a double so that it cannot overflow. */
  double size() {
    return axes.stream().mapToDouble(SweepAxis::size).reduce(1, (a, b) -> a * b);
  }

  /**
   * Returns a scenario with a point's keys set. Variants go first, so a swept key wins over them.
   */
  HoconObject apply(HoconObject root, int point) {
    HoconObject result = root;
    for (boolean variants : new boolean[] {true, false}) {
      for (int i = 0; i < axes.size(); i++) {
        if (axes.get(i) instanceof SweepAxis.Variants == variants) {
          result = result.with(axes.get(i).choice(choiceOf(point, i)));
        }
      }
    }
    return result;
  }

  /** Whether some point sets a top-level key. */
  boolean sets(String key) {
    return axes.stream()
        .anyMatch(
            axis -> IntStream.range(0, axis.size()).anyMatch(i -> axis.choice(i).get(key) != null));
  }

  /** Returns a point's parameters, with their keys spelled as in the given scenario. */
  Map<String, Object> parameters(int point, HoconObject written, Spellings spellings) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      int choice = choiceOf(point, i);
      if (axes.get(i) instanceof SweepAxis.Variants variants) {
        parameters.put(variants.name(), variants.names().get(choice));
      } else if (axes.get(i) instanceof SweepAxis.Keys keys) {
        for (Map.Entry<Key, List<HoconValue>> swept : keys.values().entrySet()) {
          String key = spelled(swept.getKey(), written).toString();
          parameters.put(key, parameter(swept.getValue().get(choice), spellings));
        }
      }
    }
    return Collections.unmodifiableMap(parameters);
  }

  /** Returns the sweep as it is written in a file, its axes in order. */
  HoconObject written(InputPosition place) {
    Map<String, HoconValue> entries = new LinkedHashMap<>();
    for (SweepAxis axis : axes) {
      if (axis instanceof SweepAxis.Variants variants) {
        Map<String, HoconValue> named = new LinkedHashMap<>();
        IntStream.range(0, axis.size())
            .forEach(i -> named.put(variants.names().get(i), axis.choice(i)));
        entries.put(Key.of(VARIANTS, variants.name()).toString(), HoconObject.of(named, place));
      } else if (axis instanceof SweepAxis.Keys keys) {
        Map<String, HoconValue> lists = new LinkedHashMap<>();
        keys.values()
            .forEach(
                (key, values) -> lists.put(key.toString(), new HoconValue.Items(values, place)));
        entries.putAll(
            lists.size() == 1
                ? lists
                : Map.of(TOGETHER + "-" + (entries.size() + 1), HoconObject.of(lists, place)));
      }
    }
    return HoconObject.of(entries, place);
  }

  /** The last axis varies fastest. */
  private int choiceOf(int point, int axis) {
    int rest = point;
    for (int i = axes.size() - 1; i > axis; i--) {
      rest /= axes.get(i).size();
    }
    return rest % axes.get(axis).size();
  }

  private static Key spelled(Key key, HoconObject written) {
    Key spelled = Key.ROOT;
    for (String part : key.parts()) {
      List<String> known =
          written.at(spelled) instanceof HoconObject block ? block.keys() : List.of();
      spelled = spelled.child(Names.match(part, known).orElse(Names.fold(part)));
    }
    return spelled;
  }

  private static Object parameter(HoconValue value, Spellings spellings) {
    if (!(value instanceof HoconValue.Scalar scalar)) {
      return HoconWriter.line(spellings.respell(value));
    }
    String text = spellings.of(scalar);
    if (text.matches("-?\\d{1,18}")) {
      return Long.valueOf(text);
    }
    return text.matches("-?\\d{1,30}(\\.\\d{1,30})?%?")
        ? (Object) Quantity.FRACTION.parse(text).doubleValue()
        : text;
  }
}
