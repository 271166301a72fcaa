package snsim.workload.reader;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.workload.hocon.Block;
import snsim.workload.hocon.HoconParser;
import snsim.workload.hocon.Key;
import snsim.workload.hocon.Source;
import snsim.workload.hocon.Value;
import snsim.workload.input.Place;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.Declaration;
import snsim.workload.setting.Records;
import snsim.workload.setting.Shape;

/**
 * Builds records of settings from HOCON values, by their declarations. It goes on after a mistake,
 * so that all are found: a method returns null for a value that could not be read.
 */
final class Binder {
  private final LeafReader leaves;
  private final Mistakes mistakes;
  private final Spellings spellings;

  /** The values read so far of each record being built, innermost first, for inherited keys. */
  private final Deque<Map<String, Object>> enclosing = new ArrayDeque<>();

  Binder(LeafReader leaves, Mistakes mistakes, Spellings spellings) {
    this.leaves = leaves;
    this.mistakes = mistakes;
    this.spellings = spellings;
  }

  /** Returns the keys that an object of the given record may have. */
  static List<String> keysOf(Class<?> type) {
    return Declaration.of(type).stream().flatMap(declared -> declared.keys().stream()).toList();
  }

  /**
   * Reads a record's keys from an object, and ignores the object's other keys.
   *
   * @param base a record that supplies what is left out, in place of the defaults
   */
  @Nullable Bound fields(Class<?> type, Block block, Key key, @Nullable Object base) {
    List<Declaration> declarations = Declaration.of(type);
    @Nullable Object[] objects = new Object[declarations.size()];
    Map<String, Value> written = new LinkedHashMap<>();
    Map<String, Object> siblings = new HashMap<>();
    boolean complete = true;
    for (int i = 0; i < objects.length; i++) {
      Declaration declared = declarations.get(i);
      Object inherited =
          base == null ? inherited(declared) : Records.get(base, declared.component());
      enclosing.push(siblings);
      Bound bound =
          declared.setting().inline()
              ? inline(declared, block, key)
              : component(declared, block, key, inherited);
      enclosing.pop();
      complete &= bound != null;
      if (bound != null && bound.object() != null) {
        objects[i] = bound.object();
        siblings.put(declared.key(), bound.object());
      }
      if (bound != null && bound.written() instanceof Block own && declared.setting().inline()) {
        own.forEach(written::put);
      } else if (bound != null && bound.written() != null) {
        written.put(declared.key(), bound.written());
      }
    }
    return complete
        ? new Bound(Records.construct(type, objects), Block.of(written, block.place()))
        : null;
  }

  private @Nullable Object inherited(Declaration declared) {
    if (!declared.setting().inherited()) {
      return null;
    }
    return enclosing.stream()
        .map(values -> values.get(declared.key()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  private @Nullable Bound inline(Declaration declared, Block block, Key key) {
    if (declared.optional()
        && declared.keys().stream().allMatch(each -> block.given(each) == null)) {
      return Bound.ABSENT;
    }
    return declared.shape() instanceof Shape.OneOf oneOf
        ? oneOf(oneOf, block, key)
        : fields(declared.component().getType(), block, key, null);
  }

  private @Nullable Bound component(
      Declaration declared, Block block, Key parent, @Nullable Object inherited) {
    Key key = parent.child(declared.key());
    Value given = block.given(declared.key());
    Bound bound = given == null ? null : value(declared.shape(), given, key, declared, inherited);
    if (bound != null) {
      return bound;
    }
    // After a mistake too, the default stands in, so that the checks across keys can still run.
    String byDefault = declared.setting().byDefault();
    if (inherited != null) {
      return new Bound(inherited, null);
    }
    if (!byDefault.isEmpty()) {
      return value(declared.shape(), defaultOf(byDefault, block.place()), key, declared, null);
    }
    if (declared.optional()) {
      return Bound.ABSENT;
    }
    return given == null ? leftOut(declared, block.place(), key) : null;
  }

  private static Value defaultOf(String text, Place place) {
    if (text.startsWith("[") || text.startsWith("{")) {
      return requireNonNull(
          HoconParser.parse(Source.ofText("value = " + text, "default"), warning -> {})
              .get("value"));
    }
    return new Value.Scalar(text.replace("\"", ""), place);
  }

  private @Nullable Bound leftOut(Declaration declared, Place place, Key key) {
    if (declared.shape() instanceof Shape.Leaf) {
      mistakes.add(place, key, "missing. " + declared.setting().value());
      return null;
    }
    if (declared.shape() instanceof Shape.ListOf) {
      return new Bound(List.of(), null);
    }
    Bound bound = value(declared.shape(), Block.empty(place), key, declared, null);
    return bound != null && declared.shape() instanceof Shape.Named
        ? new Bound(bound.object(), null)
        : bound;
  }

  private @Nullable Bound value(
      Shape shape, Value value, Key key, Declaration declared, @Nullable Object base) {
    if (shape instanceof Shape.Leaf leaf) {
      return leaf(leaf.type(), value, key, declared);
    }
    if (shape instanceof Shape.ListOf list) {
      return list(list.element(), value, key, declared);
    }
    if (shape instanceof Shape.Fields fields) {
      return record(fields.type(), value, key, base);
    }
    if (!(value instanceof Block block)) {
      mistakes.expected("an object in braces", value, key);
      return null;
    }
    if (shape instanceof Shape.OneOf oneOf) {
      mistakes.unknownKeys(block, key, List.copyOf(oneOf.choices().keySet()));
      return oneOf(oneOf, block, key);
    }
    return named(((Shape.Named) shape).element(), block, key, declared);
  }

  private @Nullable Bound record(Class<?> type, Value value, Key key, @Nullable Object base) {
    List<String> keys = keysOf(type);
    if (value instanceof Value.Scalar) {
      Optional<String> shorthand = shorthandOf(type).findFirst();
      if (shorthand.isPresent()) {
        return fields(type, Block.of(Key.of(shorthand.get()), value), key, base);
      }
    }
    if (!(value instanceof Block block)) {
      mistakes.expected("an object with keys among " + String.join(", ", keys), value, key);
      return null;
    }
    mistakes.unknownKeys(block, key, keys);
    return fields(type, block, key, base);
  }

  private static Stream<String> shorthandOf(Class<?> type) {
    return Declaration.of(type).stream()
        .flatMap(
            declared -> {
              if (declared.setting().inline() && declared.shape() instanceof Shape.Fields inner) {
                return shorthandOf(inner.type());
              }
              return declared.setting().shorthand() ? Stream.of(declared.key()) : Stream.empty();
            });
  }

  private @Nullable Bound leaf(Class<?> type, Value value, Key key, Declaration declared) {
    if (!(value instanceof Value.Scalar scalar)) {
      mistakes.expected(
          value instanceof Value.Items ? "one value (several go in a `sweep`)" : "one value",
          value,
          key);
      return null;
    }
    try {
      Bound bound = leaves.read(scalar, type, declared);
      spellings.put(scalar, ((Value.Scalar) requireNonNull(bound.written())).text());
      return bound;
    } catch (BadValueException e) {
      mistakes.add(scalar.place(), key, String.valueOf(e.getMessage()));
      return null;
    }
  }

  private @Nullable Bound oneOf(Shape.OneOf shape, Block block, Key key) {
    Map<String, Class<?>> choices = shape.choices();
    List<String> given =
        choices.keySet().stream().filter(choice -> block.given(choice) != null).toList();
    if (given.size() != 1) {
      mistakes.add(
          block.place(),
          key,
          "expected exactly one of %s, found %s"
              .formatted(
                  String.join(", ", choices.keySet()),
                  given.isEmpty() ? "none" : String.join(" and ", given)));
      return null;
    }
    String choice = given.get(0);
    Bound bound =
        record(
            requireNonNull(choices.get(choice)),
            requireNonNull(block.given(choice)),
            key.child(choice),
            null);
    return bound == null
        ? null
        : new Bound(bound.object(), Block.of(Key.of(choice), requireNonNull(bound.written())));
  }

  private @Nullable Bound list(Shape element, Value value, Key key, Declaration declared) {
    if (value instanceof Value.Scalar && element instanceof Shape.Leaf) {
      return list(element, new Value.Items(List.of(value), value.place()), key, declared);
    }
    if (!(value instanceof Value.Items items)) {
      boolean indexed =
          value instanceof Block block
              && block.keys().stream().anyMatch(each -> each.matches("\\d+"));
      mistakes.expected(
          indexed
              ? "the index, from 0, of an element that the list has"
              : "a list in square brackets",
          value,
          key);
      return null;
    }
    List<Object> objects = new ArrayList<>();
    List<Value> written = new ArrayList<>();
    for (int i = 0; i < items.elements().size(); i++) {
      Bound bound = value(element, items.elements().get(i), key.child(i), declared, null);
      if (bound != null) {
        objects.add(requireNonNull(bound.object()));
        written.add(requireNonNull(bound.written()));
      }
    }
    return objects.size() < items.elements().size()
        ? null
        : new Bound(List.copyOf(objects), new Value.Items(written, items.place()));
  }

  private @Nullable Bound named(Shape element, Block block, Key key, Declaration declared) {
    SortedMap<String, Object> objects = new TreeMap<>();
    SortedMap<String, Value> written = new TreeMap<>();
    List<String> names = block.keys().stream().filter(name -> block.given(name) != null).toList();
    for (String name : names) {
      Value value = requireNonNull(block.get(name));
      if (name.isBlank()) {
        mistakes.add(value.place(), key.child(name), "expected a name");
      }
      Bound bound = value(element, value, key.child(name), declared, null);
      if (bound != null) {
        objects.put(name, requireNonNull(bound.object()));
        written.put(name, requireNonNull(bound.written()));
      }
    }
    return objects.size() < names.size()
        ? null
        : new Bound(Collections.unmodifiableSortedMap(objects), Block.of(written, block.place()));
  }
}
