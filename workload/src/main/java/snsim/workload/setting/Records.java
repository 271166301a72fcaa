package snsim.workload.setting;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds and takes apart records of settings, whatever their components. */
public final class Records {
  private Records() {}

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
    RecordComponent[] components = type.getRecordComponents();
    @Nullable Object[] values = new Object[components.length];
    for (int i = 0; i < values.length; i++) {
      Object value = get(changed, components[i]);
      values[i] =
          Objects.equals(value, get(base, components[i])) ? get(target, components[i]) : value;
    }
    return construct(type, values);
  }
}
