package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.SettingRecords;
import snsim.workload.setting.ValueShape;

/**
 * Reads and replaces, by their keys, the numbers that a ramp can move.
 *
 * @param entered says which keys to look at, and under
 * @param change gives a number's replacement
 */
record KeyNumbers(Predicate<Key> entered, BiFunction<Key, Number, Number> change) {
  /** Returns the numbers in a record of settings that has the given key, in their order. */
  static Map<Key, Double> of(Object settings, Key key) {
    Map<Key, Double> numbers = new LinkedHashMap<>();
    BiFunction<Key, Number, Number> note =
        (each, number) -> {
          numbers.put(each, number.doubleValue());
          return number;
        };
    new KeyNumbers(each -> true, note).visit(settings, key);
    return numbers;
  }

  /** Returns a scenario with other numbers. A whole number takes the nearest value. */
  static Scenario with(Scenario scenario, Map<Key, Double> numbers) {
    Set<Key> paths = new HashSet<>();
    for (Key key : numbers.keySet()) {
      IntStream.rangeClosed(0, key.parts().size()).mapToObj(key::first).forEach(paths::add);
    }
    KeyNumbers editor =
        new KeyNumbers(paths::contains, (key, old) -> like(old, requireNonNull(numbers.get(key))));
    return (Scenario) requireNonNull(editor.visit(scenario, Key.ROOT));
  }

  private static Number like(Number old, double value) {
    if (old instanceof Integer) {
      return (int) Math.round(value);
    }
    if (old instanceof Long) {
      return Math.round(value);
    }
    return value;
  }

  private @Nullable Object visit(@Nullable Object value, Key key) {
    if (value == null || !entered.test(key)) {
      return value;
    }
    if (value instanceof Number number) {
      return change.apply(key, number);
    }
    if (value instanceof SortedMap<?, ?> named) {
      return visitNamed(named, key);
    }
    if (value instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(i -> visit(list.get(i), key.child(i)))
          .toList();
    }
    return value instanceof Record && ValueShape.of(value.getClass()) instanceof ValueShape.Fields
        ? visitComponents(value, key)
        : value;
  }

  private <K> SortedMap<K, Object> visitNamed(SortedMap<K, ?> named, Key key) {
    SortedMap<K, Object> changed = new TreeMap<>(named);
    changed.replaceAll((name, each) -> requireNonNull(visit(each, key.child(name))));
    return Collections.unmodifiableSortedMap(changed);
  }

  private Object visitComponents(Object settings, Key key) {
    Class<?> type = settings.getClass();
    boolean chosen = Arrays.stream(type.getInterfaces()).anyMatch(Class::isSealed);
    Key own = chosen ? key.child(KeyDeclaration.kebab(type.getSimpleName())) : key;
    List<KeyDeclaration> keys = KeyDeclaration.of(type);
    @Nullable Object[] values = new Object[keys.size()];
    for (int i = 0; i < values.length; i++) {
      KeyDeclaration declared = keys.get(i);
      Object value = SettingRecords.get(settings, declared.component());
      Key inner = declared.setting().inline() ? own : own.child(declared.key());
      values[i] = declared.setting().jumps() ? value : visit(value, inner);
    }
    return SettingRecords.construct(type, values);
  }
}
