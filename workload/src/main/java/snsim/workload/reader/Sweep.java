package snsim.workload.reader;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snsim.workload.hocon.Block;
import snsim.workload.hocon.Key;
import snsim.workload.hocon.Value;
import snsim.workload.input.Names;
import snsim.workload.input.Place;
import snsim.workload.setting.Quantity;

/** The axes of a sweep, and their combinations. */
record Sweep(List<Axis> axes) {
  static final String KEY = "sweep";
  static final String TOGETHER = "together";
  static final String VARIANTS = "variants";
  static final int MOST_POINTS = 10_000;

  /** Returns the number of combinations. It is a double so that it cannot overflow. */
  double size() {
    return axes.stream().mapToDouble(Axis::size).reduce(1, (a, b) -> a * b);
  }

  /**
   * Returns a scenario with a point's keys set. Variants go first, so a swept key wins over them.
   */
  Block apply(Block root, int point) {
    Block result = root;
    for (boolean variants : new boolean[] {true, false}) {
      for (int i = 0; i < axes.size(); i++) {
        if (axes.get(i) instanceof Axis.Variants == variants) {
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
  Map<String, Object> parameters(int point, Block written, Spellings spellings) {
    Map<String, Object> parameters = new LinkedHashMap<>();
    for (int i = 0; i < axes.size(); i++) {
      int choice = choiceOf(point, i);
      if (axes.get(i) instanceof Axis.Variants variants) {
        parameters.put(variants.name(), variants.names().get(choice));
      } else if (axes.get(i) instanceof Axis.Keys keys) {
        keys.values()
            .forEach(
                (key, values) ->
                    parameters.put(
                        spelled(key, written).toString(),
                        parameter(values.get(choice), spellings)));
      }
    }
    return Collections.unmodifiableMap(parameters);
  }

  /** Returns the sweep as it is written in a file, its axes in order. */
  Block written(Place place) {
    Map<String, Value> entries = new LinkedHashMap<>();
    for (Axis axis : axes) {
      if (axis instanceof Axis.Variants variants) {
        Map<String, Value> named = new LinkedHashMap<>();
        IntStream.range(0, axis.size())
            .forEach(i -> named.put(variants.names().get(i), axis.choice(i)));
        entries.put(Key.of(VARIANTS, variants.name()).toString(), Block.of(named, place));
      } else if (axis instanceof Axis.Keys keys) {
        Map<String, Value> lists = new LinkedHashMap<>();
        keys.values()
            .forEach((key, values) -> lists.put(key.toString(), new Value.Items(values, place)));
        entries.putAll(
            lists.size() == 1
                ? lists
                : Map.of(TOGETHER + "-" + (entries.size() + 1), Block.of(lists, place)));
      }
    }
    return Block.of(entries, place);
  }

  /** The last axis varies fastest. */
  private int choiceOf(int point, int axis) {
    int rest = point;
    for (int i = axes.size() - 1; i > axis; i--) {
      rest /= axes.get(i).size();
    }
    return rest % axes.get(axis).size();
  }

  private static Key spelled(Key key, Block written) {
    Key spelled = Key.ROOT;
    for (String part : key.parts()) {
      List<String> known = written.at(spelled) instanceof Block block ? block.keys() : List.of();
      spelled = spelled.child(Names.match(part, known).orElse(Names.fold(part)));
    }
    return spelled;
  }

  private static Object parameter(Value value, Spellings spellings) {
    if (!(value instanceof Value.Scalar scalar)) {
      return spellings.writer().line(value);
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
