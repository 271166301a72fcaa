package snsim.live.settings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.HoconParser;
import snsim.workload.hocon.HoconSource;
import snsim.workload.hocon.HoconWriter;
import snsim.workload.setting.Amount;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.NodeBound;
import snsim.workload.setting.Quantity;
import snsim.workload.setting.SettingRecords;
import snsim.workload.setting.ValueShape;

/** Writes the values of a scenario's records as a user would type them, without the defaults. */
final class SettingText {
  private SettingText() {}

  /** Returns a record's keys as in a file, one on each line. */
  static String file(Object record) {
    HoconSource source = HoconSource.ofText(String.join("\n", lines(record)), "the settings");
    return HoconWriter.file(HoconParser.parse(source, warning -> {}));
  }

  /** Returns a record's keys, each as {@code key = value}. */
  private static List<String> lines(Object record) {
    List<String> lines = new ArrayList<>();
    for (KeyDeclaration declared : KeyDeclaration.of(record.getClass())) {
      Object value = SettingRecords.get(record, declared.component());
      if (value == null || isDefault(declared, value)) {
        continue;
      }
      String text = of(declared.shape(), value, declared);
      if (declared.setting().inline()) {
        lines.addAll(
            declared.shape() instanceof ValueShape.OneOf ? List.of(choice(value)) : lines(value));
      } else if (declared.optional() || !(text.equals("{}") || text.equals("[]"))) {
        lines.add(declared.key() + " = " + text);
      }
    }
    return lines;
  }

  /** Returns a value of any shape as HOCON, on one line. */
  static String of(ValueShape shape, Object value, KeyDeclaration declared) {
    if (shape instanceof ValueShape.ListOf list) {
      return ((List<?>) value)
          .stream()
              .map(each -> of(list.element(), each, declared))
              .collect(Collectors.joining(", ", "[", "]"));
    }
    if (shape instanceof ValueShape.Named named) {
      List<String> entries = new ArrayList<>();
      ((Map<?, ?>) value)
          .forEach(
              (name, each) ->
                  entries.add(
                      HoconWriter.key(name.toString())
                          + " = "
                          + of(named.element(), requireNonNull(each), declared)));
      return braced(entries);
    }
    if (shape instanceof ValueShape.Leaf) {
      return HoconWriter.text(leaf(value, declared));
    }
    return braced(shape instanceof ValueShape.OneOf ? List.of(choice(value)) : lines(value));
  }

  /** Returns a number, word or text without quotes. */
  static String leaf(Object value, KeyDeclaration declared) {
    if (value instanceof Enum<?> word) {
      return KeyDeclaration.kebab(word.name());
    }
    if (value instanceof Amount amount) {
      return amount.isNumber() ? declared.quantity().format(amount.number()) : amount.word();
    }
    if (value instanceof NodeBound bound) {
      return (bound.share() ? Quantity.FRACTION : Quantity.NUMBER).format(bound.value());
    }
    return value instanceof Number
        ? declared.quantity().format(new BigDecimal(value.toString()))
        : value.toString();
  }

  /** Whether a value is what its key has when it is left out. */
  static boolean isDefault(KeyDeclaration declared, @Nullable Object value) {
    if (value == null || !(declared.shape() instanceof ValueShape.Leaf)) {
      return value == null;
    }
    String text = leaf(value, declared);
    String usual = declared.setting().byDefault();
    return declared
        .quantity()
        .tryParse(usual)
        .map(declared.quantity()::format)
        .orElse(usual)
        .equals(text);
  }

  /** Returns the key that chooses a record among those of a sealed interface. */
  static String choiceKey(Object record) {
    return KeyDeclaration.kebab(record.getClass().getSimpleName());
  }

  private static String choice(Object record) {
    return choiceKey(record) + " = " + braced(lines(record));
  }

  private static String braced(List<String> entries) {
    return entries.isEmpty() ? "{}" : "{ " + String.join(", ", entries) + " }";
  }
}
