package snsim.workload.hocon;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.Names;
import snsim.workload.input.Place;

/** An object. Its keys keep their order and their first spelling, and are found in any spelling. */
public final class Block implements Value {
  private record Entry(String key, Value value) {}

  private final Map<String, Entry> entries;
  private final Place place;

  private Block(Map<String, Entry> entries, Place place) {
    this.entries = entries;
    this.place = place;
  }

  /** Returns an object without keys. */
  public static Block empty(Place place) {
    return new Block(Map.of(), place);
  }

  /** Returns an object with the given values. Those of one key's spellings are merged in turn. */
  public static Block of(Map<String, ? extends Value> values, Place place) {
    Map<String, Entry> entries = new LinkedHashMap<>();
    values.forEach((key, value) -> merge(entries, key, value));
    return new Block(entries, place);
  }

  /** Returns an object that has nothing but a value at a path, which is not empty. */
  public static Block of(Key key, Value value) {
    Value nested = value;
    for (int i = key.parts().size() - 1; i >= 0; i--) {
      nested = of(Map.of(key.parts().get(i), nested), value.place());
    }
    return (Block) nested;
  }

  @Override
  public Place place() {
    return place;
  }

  /** Returns the keys as they were spelled. */
  public List<String> keys() {
    return entries.values().stream().map(Entry::key).toList();
  }

  /** Whether there are no keys. */
  public boolean isEmpty() {
    return entries.isEmpty();
  }

  /** Returns a key's value, or null if it is left out. */
  public @Nullable Value get(String key) {
    Entry entry = entries.get(Names.fold(key));
    return entry == null ? null : entry.value();
  }

  /** Returns a key's value, or null if it is left out or unset. */
  public @Nullable Value given(String key) {
    Value value = get(key);
    return value instanceof Unset ? null : value;
  }

  /** Visits each key and its value in order. */
  public void forEach(BiConsumer<String, Value> visitor) {
    entries.values().forEach(entry -> visitor.accept(entry.key(), entry.value()));
  }

  /** Returns this object with another laid over it. */
  public Block with(Block over) {
    Map<String, Entry> merged = new LinkedHashMap<>(entries);
    over.forEach((key, value) -> merge(merged, key, value));
    return new Block(merged, place);
  }

  /** Returns this object with a key's value replaced whole. */
  public Block with(String key, Value value) {
    Map<String, Entry> changed = new LinkedHashMap<>(entries);
    changed.put(Names.fold(key), new Entry(key, value));
    return new Block(changed, place);
  }

  /** Returns this object less some keys. */
  public Block without(Collection<String> keys) {
    Map<String, Entry> rest = new LinkedHashMap<>(entries);
    keys.forEach(key -> rest.remove(Names.fold(key)));
    return new Block(rest, place);
  }

  /** Returns this object less every value that the other one would replace. */
  public Block without(Block over) {
    Map<String, Value> rest = new LinkedHashMap<>();
    forEach(
        (key, value) -> {
          Value other = over.get(key);
          if (other == null) {
            rest.put(key, value);
          } else if (value instanceof Block inner && other instanceof Block otherInner) {
            Block left = inner.without(otherInner);
            if (!left.isEmpty()) {
              rest.put(key, left);
            }
          } else if (other instanceof Block) {
            rest.put(key, value);
          }
        });
    return of(rest, place);
  }

  /** Returns this object with each quoted path among its keys, such as "a.b", made into nesting. */
  public Block withPathsNested() {
    Map<String, Entry> nested = new LinkedHashMap<>();
    forEach(
        (key, value) ->
            of(Key.parse(key), value).forEach((first, rest) -> merge(nested, first, rest)));
    return new Block(nested, place);
  }

  private static void merge(Map<String, Entry> entries, String key, Value value) {
    entries.merge(
        Names.fold(key),
        new Entry(key, value),
        (old, given) -> new Entry(old.key(), old.value().merge(given.value())));
  }
}
