package snsim.workload.setting;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Builds and takes apart records of settings, whatever their components. */
public final class SettingRecords {
  private SettingRecords() {}

  /** Calls the canonical constructor. An exception that it throws passes through. */
  public static <T> T construct(Class<T> type, @Nullable Object[] values) {
    Class<?>[] types =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return type.getDeclaredConstructor(types).newInstance(values);
    } catch (InvocationTargetException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot construct " + type, e);
    }
  }

  /** Returns one component of a record. */
  public static @Nullable Object get(Object record, RecordComponent component) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot read " + component, e);
    }
  }

  /**
   * Returns {@code target} with every component in which {@code changed} differs from {@code base}.
   */
  public static <T> T overlay(Class<T> type, T target, T base, T changed) {
    if (changed.equals(base)) {
      return target;
    }
    if (target.equals(base)) {
      return changed;
    }
    return build(
        type,
        component -> {
          Object value = get(changed, component);
          return Objects.equals(value, get(base, component)) ? get(target, component) : value;
        });
  }

  /**
   * Returns a tree of records and lists in which each value of one type has been passed through a
   * function.
   */
  public static <T, V> T replaceAll(
      Class<T> type, T tree, Class<V> replaced, UnaryOperator<V> change) {
    return type.cast(requireNonNull(replace(tree, replaced, change)));
  }

  private static <V> @Nullable Object replace(
      @Nullable Object value, Class<V> replaced, UnaryOperator<V> change) {
    if (replaced.isInstance(value)) {
      return change.apply(replaced.cast(value));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(element -> replace(element, replaced, change)).toList();
    }
    if (!(value instanceof Record)) {
      return value;
    }
    return build(value.getClass(), component -> replace(get(value, component), replaced, change));
  }

  /** Returns a record with one component changed. */
  public static <T> T with(Class<T> type, T record, String name, Object value) {
    return build(type, each -> each.getName().equals(name) ? value : get(record, each));
  }

  private static <T> T build(Class<T> type, Function<RecordComponent, @Nullable Object> values) {
    return construct(type, Arrays.stream(type.getRecordComponents()).map(values).toArray());
  }
}
