package snsim.cluster;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.control.protocol.RequestId;
import snsim.kernel.Portable;

/** Makes a value of any plain type, with no component left empty. */
final class Samples {
  private static final int DEEPEST = 12;

  private static final Map<Class<?>, Object> SIMPLE =
      Map.ofEntries(
          Map.entry(boolean.class, true),
          Map.entry(Boolean.class, true),
          Map.entry(byte.class, (byte) 2),
          Map.entry(short.class, (short) 2),
          Map.entry(char.class, 'c'),
          Map.entry(int.class, 3),
          Map.entry(Integer.class, 3),
          Map.entry(long.class, 5_000_000_000L),
          Map.entry(Long.class, 5_000_000_000L),
          Map.entry(float.class, 0.25f),
          Map.entry(double.class, 0.1),
          Map.entry(Double.class, 0.1),
          Map.entry(String.class, "t\u00e9xt"),
          Map.entry(Duration.class, Duration.ofMillis(7)),
          Map.entry(Object.class, "anything"));

  private Samples() {}

  static Object of(Type type) {
    return of(type, 0);
  }

  private static Object of(Type type, int depth) {
    if (type instanceof ParameterizedType generic) {
      return container(generic, depth);
    } else if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0], depth);
    } else if (!(type instanceof Class<?>)) {
      return of(Portable.class, depth);
    }
    Class<?> plain = (Class<?>) type;
    if (SIMPLE.containsKey(plain)) {
      return SIMPLE.get(plain);
    } else if (depth > DEEPEST) {
      return null;
    } else if (plain.isEnum()) {
      return plain.getEnumConstants()[plain.getEnumConstants().length - 1];
    } else if (plain.isArray()) {
      Object array = Array.newInstance(plain.getComponentType(), 2);
      Array.set(array, 1, of(plain.getComponentType(), depth + 1));
      return array;
    } else if (plain.isSealed()) {
      return of(plain.getPermittedSubclasses()[0], depth);
    }
    return record(plain == Portable.class ? RequestId.class : plain, depth);
  }

  private static Object container(ParameterizedType type, int depth) {
    Type raw = type.getRawType();
    Type[] arguments = type.getActualTypeArguments();
    Object last = of(arguments[arguments.length - 1], depth + 1);
    if (raw == List.class) {
      return last == null ? List.of() : List.of(last);
    } else if (raw == Set.class) {
      return Set.of(last);
    } else if (raw == Optional.class) {
      return Optional.ofNullable(last);
    } else if (raw == Map.class || raw == SortedMap.class) {
      Map<Object, Object> map = Map.of(of(arguments[0], depth + 1), last);
      return raw == Map.class ? map : new TreeMap<>(map);
    }
    return of(raw, depth);
  }

  private static Object record(Class<?> type, int depth) {
    if (!type.isRecord()) {
      throw new AssertionError(type.getName() + " is not plain data, and cannot cross the network");
    }
    RecordComponent[] components = type.getRecordComponents();
    try {
      Constructor<?> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
      constructor.setAccessible(true);
      return constructor.newInstance(
          Arrays.stream(components).map(each -> of(each.getGenericType(), depth + 1)).toArray());
    } catch (ReflectiveOperationException e) {
      throw new AssertionError("cannot make a " + type.getName(), e);
    }
  }
}
