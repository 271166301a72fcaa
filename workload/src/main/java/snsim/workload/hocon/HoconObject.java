package snsim.workload.hocon;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.InputPosition;
import snsim.workload.input.Names;

/**
 * A HOCON object. The keys keep their order and their first spelling, and a lookup accepts any
 * spelling that {@link Names#fold} takes for the same.
 */
public final class HoconObject implements HoconValue {
  private record Member(String key, HoconValue value) {}

  private final Map<String, Member> entries;
  private final InputPosition place;

  private HoconObject(Map<String, Member> entries, InputPosition place) {
    this.entries = entries;
    this.place = place;
  }

  /** Returns an object without keys. */
  public static HoconObject empty(InputPosition place) {
    return new HoconObject(Map.of(), place);
  }

  /** Returns an object with the given values. Keys that differ only in spelling are merged. */
  public static HoconObject of(Map<String, ? extends HoconValue> values, InputPosition place) {
    Map<String, Member> entries = new LinkedHashMap<>();
    values.forEach((key, value) -> merge(entries, key, value));
    return new HoconObject(entries, place);
  }

  /** Returns an object that has nothing but a value at a path. The path must not be empty. */
  public static HoconObject of(Key key, HoconValue value) {
    HoconValue nested = value;
    for (int i = key.parts().size() - 1; i >= 0; i--) {
      nested = of(Map.of(key.parts().get(i), nested), value.place());
    }
    return (HoconObject) nested;
  }

  @Override
  public InputPosition place() {
    return place;
  }

  /** Returns the keys as they were spelled. */
  public List<String> keys() {
    return entries.values().stream().map(Member::key).toList();
  }

  /** Whether there are no keys. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns a key's value, or null if it is left out. */
  public @Nullable HoconValue get(String key) {
    Member entry = entries.get(Names.fold(key));
    return entry == null ? null : entry.value();
  }

  /** Returns a key's value, or null if it is left out or unset. */
  public @Nullable HoconValue given(String key) {
    HoconValue value = get(key);
    return value instanceof Unset ? null : value;
  }

  /** Visits each key and its value in order. */
  public void forEach(BiConsumer<String, HoconValue> visitor) {
    entries.values().forEach(entry -> visitor.accept(entry.key(), entry.value()));
  }

  /** Returns this object with another laid over it. */
  public HoconObject with(HoconObject over) {
    Map<String, Member> merged = new LinkedHashMap<>(entries);
    over.forEach((key, value) -> merge(merged, key, value));
    return new HoconObject(merged, place);
  }

  /** Returns this object with a key's value replaced whole. */
  public HoconObject with(String key, HoconValue value) {
    Map<String, Member> changed = new LinkedHashMap<>(entries);
    changed.put(Names.fold(key), new Member(key, value));
    return new HoconObject(changed, place);
  }

  /** Returns this object less some keys. */
  public HoconObject without(Collection<String> keys) {
    Map<String, Member> rest = new LinkedHashMap<>(entries);
    keys.forEach(key -> rest.remove(Names.fold(key)));
    return new HoconObject(rest, place);
  }

  /** Returns this object less every value that the other one would replace. */
  public HoconObject without(HoconObject over) {
    Map<String, HoconValue> rest = new LinkedHashMap<>();
    forEach(
        (key, value) -> {
          HoconValue other = over.get(key);
          if (value instanceof HoconObject inner && other instanceof HoconObject otherInner) {
            HoconObject left = inner.without(otherInner);
            if (!left.isEmpty()) {
              rest.put(key, left);
            }
          } else if (other == null || other instanceof HoconObject) {
            rest.put(key, value);
          }
        });
    return of(rest, place);
  }

  /** Returns this object with each quoted path among its keys, such as "a.b", made into nesting. */
  public HoconObject withPathsNested() {
    Map<String, Member> nested = new LinkedHashMap<>();
    forEach(
        (key, value) ->
            of(Key.parse(key), value).forEach((first, rest) -> merge(nested, first, rest)));
    return new HoconObject(nested, place);
  }

  private static void merge(Map<String, Member> entries, String key, HoconValue value) {
    entries.merge(
        Names.fold(key),
        new Member(key, value),
        (old, given) -> new Member(old.key(), old.value().merge(given.value())));
  }
}
