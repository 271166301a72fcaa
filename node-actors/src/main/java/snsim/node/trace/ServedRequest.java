package snsim.node.trace;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Portable;
import snsim.node.meter.WorkOwner;

/**
 * The request that a message serves, named by its number or by one of its attempts.
 *
 * <p>A message has no field for tracing alone, which would cost every run time and memory. Instead,
 * {@link #of} looks through what the message holds anyway, nearest first: a reply holds the work
 * that it resumes, and that work has an owner. It follows only final fields, so it cannot pass
 * through an object that a whole node shares to some other request.
 *
 * @param number the key of an attempt if {@code byAttempt}, and otherwise as in {@link WorkOwner}
 */
public record ServedRequest(long number, boolean byAttempt) implements Portable {
  /** For the system's own messages, such as load reports. */
  public static final ServedRequest NONE = new ServedRequest(WorkOwner.NO_REQUEST, false);

  private static final int MOST_DEPTH = 5;

  /** The names under which messages, and the objects in them, hold an attempt's key. */
  private static final Set<String> ATTEMPT_KEYS = Set.of("key", "queryId", "query", "id");

  private static final ClassValue<List<Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
          List<Field> fields =
              Arrays.stream(type.getDeclaredFields())
                  .filter(field -> isModels(type) && mayLeadToRequest(field))
                  .sorted(Comparator.comparing(Field::getName))
                  .toList();
          fields.forEach(field -> field.setAccessible(true));
          return fields;
        }
      };

  static ServedRequest of(Object message) {
    List<Object> holders = List.of(message);
    for (int depth = 0; depth < MOST_DEPTH; depth++) {
      List<Object> held = new ArrayList<>();
      for (Object holder : holders) {
        for (Field field : FIELDS.get(holder.getClass())) {
          Object value = valueOf(field, holder);
          if (value instanceof WorkOwner owner && owner.request() != WorkOwner.NO_REQUEST) {
            return new ServedRequest(owner.request(), false);
          } else if (value instanceof Long key && field.getType() == long.class) {
            return new ServedRequest(key, true);
          } else if (value != null) {
            held.add(value);
          }
        }
      }
      holders = held;
    }
    return NONE;
  }

  private static boolean isModels(Class<?> type) {
    String name = type.getName();
    return name.startsWith("snsim.node.")
        || name.startsWith("snsim.control.")
        || type == AddressedMessage.class;
  }

  private static boolean mayLeadToRequest(Field field) {
    if (Modifier.isStatic(field.getModifiers())) {
      return false;
    }
    if (field.getType().isPrimitive()) {
      return field.getType() == long.class && ATTEMPT_KEYS.contains(field.getName());
    }
    return Modifier.isFinal(field.getModifiers()) || field.getType() == WorkOwner.class;
  }

  private static @Nullable Object valueOf(Field field, Object holder) {
    try {
      return field.get(holder);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
  }
}
