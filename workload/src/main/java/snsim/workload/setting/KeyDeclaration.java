package snsim.workload.setting;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import snsim.workload.input.Names;

/** A key of the scenario, as its record component and {@link ScenarioKey} declare it. */
public record KeyDeclaration(
    String key,
    ScenarioKey setting,
    ValueShape shape,
    Quantity quantity,
    boolean optional,
    RecordComponent component) {

  /** Why a key cannot shift if neither it nor a key above it says anything about shifts. */
  public static final String READ_AT_START = "the model reads it only when the run starts";

  private static final Pattern WORD_START = Pattern.compile("(?<=[a-z])(?=[A-Z])");
  private static final Map<String, Quantity> UNIT_SUFFIXES =
      Map.of("Nanos", Quantity.TIME, "Bytes", Quantity.SIZE, "BytesPerSecond", Quantity.DATA_RATE);
  private static final ClassValue<List<KeyDeclaration>> BY_RECORD =
      new ClassValue<>() {
        @Override
        protected List<KeyDeclaration> computeValue(Class<?> type) {
          return Arrays.stream(type.getRecordComponents()).map(KeyDeclaration::declared).toList();
        }
      };

  /** Returns a record's keys, in the order of its components. */
  public static List<KeyDeclaration> of(Class<?> record) {
    return BY_RECORD.get(record);
  }

  /** Returns the keys that an object of the given record may have. */
  public static List<String> keysOf(Class<?> record) {
    return of(record).stream().flatMap(each -> each.keys().stream()).toList();
  }

  /** Turns a Java name, such as {@code thinkTime} or {@code ROUND_ROBIN}, into a scenario's. */
  public static String kebab(String name) {
    return Names.fold(WORD_START.matcher(name).replaceAll("-"));
  }

  /** Returns the words that stand for an enum's constants, in their order. */
  public static List<String> wordsOf(Class<?> enumeration) {
    return Arrays.stream(enumeration.getEnumConstants())
        .map(constant -> kebab(((Enum<?>) constant).name()))
        .toList();
  }

  /** Returns the keys that this takes up in its enclosing object: its own, unless it is inline. */
  public List<String> keys() {
    if (!setting.inline()) {
      return List.of(key);
    }
    if (shape instanceof ValueShape.OneOf oneOf) {
      return List.copyOf(oneOf.choices().keySet());
    }
    return keysOf(component.getType());
  }

  /**
   * Returns why a shift cannot change this key, or null if it can.
   *
   * @param enclosing the same for the key that holds this one, which applies unless this key says
   *     otherwise
   */
  public @Nullable String whyFixed(@Nullable String enclosing) {
    if (setting.shiftable()) {
      return null;
    }
    return setting.fixed().isEmpty() ? enclosing : setting.fixed();
  }

  /** Returns the numbers that the key, or each of its elements, accepts as the given type. */
  public AllowedRange range(Class<?> type) {
    return AllowedRange.of(setting, quantity, type);
  }

  private static KeyDeclaration declared(RecordComponent component) {
    ScenarioKey setting =
        requireNonNull(
            component.getAnnotation(ScenarioKey.class), () -> component + " lacks @ScenarioKey");
    String name = component.getName();
    String suffix = UNIT_SUFFIXES.keySet().stream().filter(name::endsWith).findAny().orElse("");
    Quantity declared = setting.fraction() ? Quantity.FRACTION : setting.quantity();
    return new KeyDeclaration(
        kebab(name.substring(0, name.length() - suffix.length())),
        setting,
        ValueShape.of(component.getGenericType()),
        UNIT_SUFFIXES.getOrDefault(suffix, declared),
        component.getAnnotatedType().isAnnotationPresent(Nullable.class),
        component);
  }
}
