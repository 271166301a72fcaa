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
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.workload.check.ExactlyOne;
import snsim.workload.hocon.HoconObject;
import snsim.workload.hocon.HoconParser;
import snsim.workload.hocon.HoconSource;
import snsim.workload.hocon.HoconValue;
import snsim.workload.hocon.Key;
import snsim.workload.input.InputPosition;
import snsim.workload.setting.BadValueException;
import snsim.workload.setting.KeyDeclaration;
import snsim.workload.setting.SettingRecords;
import snsim.workload.setting.ValueShape;

/**
 * Builds the scenario's records from HOCON values, as their {@code @ScenarioKey} declarations say.
 * Reading goes on after a mistake, so that all mistakes are found: a method returns null for a
 * value that could not be read.
 */
final class Binder {
  private final LeafReader leaves;
  private final ProblemCollector mistakes;
  private final Spellings spellings;

  /** The values read so far of each record being built, innermost first, for inherited keys. */
  private final Deque<Map<String, Object>> enclosing = new ArrayDeque<>();

  Binder(LeafReader leaves, ProblemCollector mistakes, Spellings spellings) {
    this.leaves = leaves;
    this.mistakes = mistakes;
    this.spellings = spellings;
  }

  /**
   * Reads a record's keys from an object, and ignores the object's other keys.
   *
   * @param base a record that supplies what is left out, in place of the defaults
   */
  @Nullable BoundValue fields(Class<?> type, HoconObject block, Key key, @Nullable Object base) {
    List<KeyDeclaration> declarations = KeyDeclaration.of(type);
    @Nullable Object[] objects = new Object[declarations.size()];
    Map<String, HoconValue> written = new LinkedHashMap<>();
    Map<String, Object> siblings = new HashMap<>();
    boolean complete = true;
    for (int i = 0; i < objects.length; i++) {
      KeyDeclaration declared = declarations.get(i);
      Object inherited =
          base == null ? inherited(declared) : SettingRecords.get(base, declared.component());
      enclosing.push(siblings);
      BoundValue bound =
          declared.setting().inline()
              ? inline(declared, block, key)
              : component(declared, block, key, inherited);
      enclosing.pop();
      complete &= bound != null;
      if (bound != null && bound.object() != null) {
        objects[i] = bound.object();
        siblings.put(declared.key(), bound.object());
      }
      if (bound != null
          && bound.written() instanceof HoconObject own
          && declared.setting().inline()) {
        own.forEach(written::put);
      } else if (bound != null && bound.written() != null) {
        written.put(declared.key(), bound.written());
      }
    }
    return complete
        ? new BoundValue(
            SettingRecords.construct(type, objects), HoconObject.of(written, block.place()))
        : null;
  }

  private @Nullable Object inherited(KeyDeclaration declared) {
    for (Map<String, Object> values : enclosing) {
      if (declared.setting().inherited() && values.containsKey(declared.key())) {
        return values.get(declared.key());
      }
    }
    return null;
  }

  private @Nullable BoundValue inline(KeyDeclaration declared, HoconObject block, Key key) {
    if (declared.optional()
        && declared.keys().stream().allMatch(each -> block.given(each) == null)) {
      return BoundValue.ABSENT;
    }
    return declared.shape() instanceof ValueShape.OneOf oneOf
        ? oneOf(oneOf, block, key)
        : fields(declared.component().getType(), block, key, null);
  }

  private @Nullable BoundValue component(
      KeyDeclaration declared, HoconObject block, Key parent, @Nullable Object inherited) {
    Key key = parent.child(declared.key());
    HoconValue given = block.given(declared.key());
    BoundValue bound =
        given == null ? null : value(declared.shape(), given, key, declared, inherited);
    if (bound != null) {
      return bound;
    }
    // After a mistake too, the default stands in, so that the checks across keys can still run.
    String byDefault = declared.setting().byDefault();
    if (inherited != null) {
      return new BoundValue(inherited, null);
    }
    if (!byDefault.isEmpty()) {
      return value(declared.shape(), defaultOf(byDefault, block.place()), key, declared, null);
    }
    if (declared.optional()) {
      return BoundValue.ABSENT;
    }
    return given == null ? leftOut(declared, block.place(), key) : null;
  }

  private static HoconValue defaultOf(String text, InputPosition place) {
    if (text.startsWith("[") || text.startsWith("{")) {
      return requireNonNull(
          HoconParser.parse(HoconSource.ofText("value = " + text, "default"), warning -> {})
              .get("value"));
    }
    return new HoconValue.Scalar(text.replace("\"", ""), place);
  }

  private @Nullable BoundValue leftOut(KeyDeclaration declared, InputPosition place, Key key) {
    if (declared.shape() instanceof ValueShape.Leaf) {
      mistakes.add(place, key, "missing. " + declared.setting().value());
      return null;
    }
    if (declared.shape() instanceof ValueShape.ListOf) {
      return new BoundValue(List.of(), null);
    }
    BoundValue bound = value(declared.shape(), HoconObject.empty(place), key, declared, null);
    return bound != null && declared.shape() instanceof ValueShape.Named
        ? new BoundValue(bound.object(), null)
        : bound;
  }

  private @Nullable BoundValue value(
      ValueShape shape, HoconValue value, Key key, KeyDeclaration declared, @Nullable Object base) {
    if (shape instanceof ValueShape.Leaf leaf) {
      return leaf(leaf.type(), value, key, declared);
    }
    if (shape instanceof ValueShape.ListOf list) {
      return list(list.element(), value, key, declared);
    }
    if (shape instanceof ValueShape.Fields fields) {
      return record(fields.type(), value, key, base);
    }
    if (!(value instanceof HoconObject block)) {
      mistakes.expected("an object in braces", value, key);
      return null;
    }
    if (shape instanceof ValueShape.OneOf oneOf) {
      mistakes.unknownKeys(block, key, List.copyOf(oneOf.choices().keySet()));
      return oneOf(oneOf, block, key);
    }
    return named(((ValueShape.Named) shape).element(), block, key, declared);
  }

  private @Nullable BoundValue record(
      Class<?> type, HoconValue value, Key key, @Nullable Object base) {
    List<String> keys = KeyDeclaration.keysOf(type);
    if (value instanceof HoconValue.Scalar) {
      Optional<String> shorthand = shorthandOf(type).findFirst();
      if (shorthand.isPresent()) {
        return fields(type, HoconObject.of(Key.of(shorthand.get()), value), key, base);
      }
    }
    if (!(value instanceof HoconObject block)) {
      mistakes.expected("an object with keys among " + String.join(", ", keys), value, key);
      return null;
    }
    mistakes.unknownKeys(block, key, keys);
    return fields(type, block, key, base);
  }

  private static Stream<String> shorthandOf(Class<?> type) {
    return KeyDeclaration.of(type).stream()
        .flatMap(
            declared -> {
              if (declared.setting().inline()
                  && declared.shape() instanceof ValueShape.Fields inner) {
                return shorthandOf(inner.type());
              }
              return declared.setting().shorthand() ? Stream.of(declared.key()) : Stream.empty();
            });
  }

  private @Nullable BoundValue leaf(
      Class<?> type, HoconValue value, Key key, KeyDeclaration declared) {
    if (!(value instanceof HoconValue.Scalar scalar)) {
      String hint = value instanceof HoconValue.Items ? " (several go in a `sweep`)" : "";
      mistakes.expected("one value" + hint, value, key);
      return null;
    }
    try {
      BoundValue bound = leaves.read(scalar, type, declared);
      spellings.put(scalar, ((HoconValue.Scalar) requireNonNull(bound.written())).text());
      return bound;
    } catch (BadValueException e) {
      mistakes.add(scalar.place(), key, String.valueOf(e.getMessage()));
      return null;
    }
  }

  private @Nullable BoundValue oneOf(ValueShape.OneOf shape, HoconObject block, Key key) {
    Map<String, Class<?>> choices = shape.choices();
    List<String> given =
        choices.keySet().stream().filter(choice -> block.given(choice) != null).toList();
    if (given.size() != 1) {
      mistakes.add(block.place(), key, ExactlyOne.message(choices.keySet(), given));
      return null;
    }
    String choice = given.get(0);
    HoconValue value = requireNonNull(block.given(choice));
    BoundValue bound = record(requireNonNull(choices.get(choice)), value, key.child(choice), null);
    return bound == null
        ? null
        : new BoundValue(
            bound.object(), HoconObject.of(Key.of(choice), requireNonNull(bound.written())));
  }

  private @Nullable BoundValue list(
      ValueShape element, HoconValue value, Key key, KeyDeclaration declared) {
    if (value instanceof HoconValue.Scalar && element instanceof ValueShape.Leaf) {
      return list(element, new HoconValue.Items(List.of(value), value.place()), key, declared);
    }
    if (!(value instanceof HoconValue.Items items)) {
      boolean indexed =
          value instanceof HoconObject block
              && block.keys().stream().anyMatch(each -> each.matches("\\d+"));
      String index = "the index, from 0, of an element that the list has";
      mistakes.expected(indexed ? index : "a list in square brackets", value, key);
      return null;
    }
    List<Object> objects = new ArrayList<>();
    List<HoconValue> written = new ArrayList<>();
    for (int i = 0; i < items.elements().size(); i++) {
      BoundValue bound = value(element, items.elements().get(i), key.child(i), declared, null);
      if (bound != null) {
        objects.add(requireNonNull(bound.object()));
        written.add(requireNonNull(bound.written()));
      }
    }
    return objects.size() < items.elements().size()
        ? null
        : new BoundValue(List.copyOf(objects), new HoconValue.Items(written, items.place()));
  }

  private @Nullable BoundValue named(
      ValueShape element, HoconObject block, Key key, KeyDeclaration declared) {
    SortedMap<String, Object> objects = new TreeMap<>();
    SortedMap<String, HoconValue> written = new TreeMap<>();
    List<String> names = block.keys().stream().filter(name -> block.given(name) != null).toList();
    for (String name : names) {
      HoconValue value = requireNonNull(block.get(name));
      if (name.isBlank()) {
        mistakes.add(value.place(), key.child(name), "expected a name");
      }
      BoundValue bound = value(element, value, key.child(name), declared, null);
      if (bound != null) {
        objects.put(name, requireNonNull(bound.object()));
        written.put(name, requireNonNull(bound.written()));
      }
    }
    return objects.size() < names.size()
        ? null
        : new BoundValue(
            Collections.unmodifiableSortedMap(objects), HoconObject.of(written, block.place()));
  }
}
