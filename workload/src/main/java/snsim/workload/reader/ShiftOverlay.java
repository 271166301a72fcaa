package snsim.workload.reader;

import java.util.ArrayList;
import java.util.List;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.Problem;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.ValueShape;

/**
 * Lays a shift's keys over a scenario's. Where keys exclude one another, the one that the shift
 * sets replaces the others: {@code terminals} replaces {@code rate}, and a {@code scan} a {@code
 * join}.
 */
final class ShiftOverlay {
  private ShiftOverlay() {}

  static HoconObject apply(HoconObject keys, HoconObject set) {
    return clearFields(Scenario.class, keys, set).with(set);
  }

  /**
   * Adds to a complaint about a missing key that the shift has replaced something whole. The user
   * may have meant to change only a part of what was there.
   */
  static Problem explained(Problem problem, HoconObject before, HoconObject after) {
    Key key = Key.parse(problem.key());
    boolean missing =
        problem.message().startsWith("missing") || problem.message().endsWith("found none");
    for (int length = 1; missing && length < key.parts().size(); length++) {
      String part = key.parts().get(length);
      if (before.at(key.first(length)) instanceof HoconObject old
          && after.at(key.first(length)) instanceof HoconObject now
          && old.given(part) == null) {
        for (String gone : old.keys()) {
          if (old.given(gone) != null && now.get(gone) == null) {
            String note =
                " (the shift replaces `%s` with `%s`, so it must give the whole `%<s`)"
                    .formatted(gone, part);
            return new Problem(problem.place(), problem.key(), problem.message() + note);
          }
        }
      }
    }
    return problem;
  }

  /** Returns a value without the keys, at any depth, that the changes to it replace. */
  private static HoconValue clear(ValueShape shape, HoconValue value, HoconObject changes) {
    if (shape instanceof ValueShape.ListOf list && value instanceof HoconValue.Items items) {
      List<HoconValue> elements = new ArrayList<>(items.elements());
      changes.forEach(
          (key, change) -> {
            int index = items.indexOf(key);
            if (index >= 0 && change instanceof HoconObject inner) {
              elements.set(index, clear(list.element(), elements.get(index), inner));
            }
          });
      return new HoconValue.Items(List.copyOf(elements), items.place());
    }
    return value instanceof HoconObject block ? clearObject(shape, block, changes) : value;
  }

  private static HoconObject clearObject(ValueShape shape, HoconObject block, HoconObject changes) {
    HoconObject left = block;
    if (shape instanceof ValueShape.Fields fields) {
      left = clearFields(fields.type(), block, changes);
    } else if (shape instanceof ValueShape.Named named) {
      for (String name : block.keys()) {
        left = clearUnder(name, named.element(), left, changes);
      }
    } else if (shape instanceof ValueShape.OneOf oneOf) {
      var choices = oneOf.choices();
      List<String> others =
          choices.keySet().stream().filter(each -> changes.given(each) == null).toList();
      left = others.size() == choices.size() ? block : block.without(others);
      for (var choice : choices.entrySet()) {
        left = clearUnder(choice.getKey(), ValueShape.of(choice.getValue()), left, changes);
      }
    }
    return left;
  }

  private static HoconObject clearFields(Class<?> type, HoconObject block, HoconObject changes) {
    HoconObject left = block;
    for (KeyDeclaration declared : KeyDeclaration.of(type)) {
      if (declared.setting().inline()) {
        left = clearObject(declared.shape(), left, changes);
      } else if (changes.given(declared.key()) != null) {
        left = left.without(List.of(declared.setting().replaces()));
        left = clearUnder(declared.key(), declared.shape(), left, changes);
      }
    }
    return left;
  }

  private static HoconObject clearUnder(
      String key, ValueShape shape, HoconObject block, HoconObject changes) {
    HoconValue value = block.given(key);
    return value != null && changes.given(key) instanceof HoconObject inner
        ? block.with(key, clear(shape, value, inner))
        : block;
  }
}
