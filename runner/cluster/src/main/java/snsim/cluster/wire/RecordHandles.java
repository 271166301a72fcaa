package snsim.cluster.wire;

import static java.lang.invoke.MethodType.methodType;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads one type of record, component by component. Kryo's own serializer reflects on
 * every record and boxes its numbers. This one composes a method handle for each direction, which
 * the JIT compiler turns into the code that one would write by hand.
 */
final class RecordHandles extends Serializer<Object> {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  /** Shared by all codecs, so that each type's handles are composed and compiled once. */
  private static final ClassValue<Composed> COMPOSED =
      new ClassValue<>() {
        @Override
        protected Composed computeValue(Class<?> type) {
          try {
            return new Composed(writer(type), reader(type));
          } catch (ReflectiveOperationException e) {
            throw new KryoException("cannot reach the components of " + type.getName(), e);
          }
        }
      };

  /**
   * The handles of one type.
   *
   * @param write takes a Kryo, an Output and the record
   * @param read takes a Kryo and an Input, and returns the record
   */
  private record Composed(MethodHandle write, MethodHandle read) {}

  private final Class<?> type;

  /** Null until the first use, since a run sends few of the registered types. */
  private @Nullable Composed composed;

  RecordHandles(Class<?> type) {
    this.type = type;
  }

  @Override
  public void write(Kryo kryo, Output output, Object record) {
    try {
      composed().write().invokeExact(kryo, output, record);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new KryoException(e);
    }
  }

  @Override
  public Object read(Kryo kryo, Input input, Class<?> same) {
    try {
      return (Object) composed().read().invokeExact(kryo, input);
    } catch (RuntimeException | Error e) {
      throw e;
    } catch (Throwable e) {
      throw new KryoException(e);
    }
  }

  private Composed composed() {
    if (composed == null) {
      composed = COMPOSED.get(type);
    }
    return composed;
  }

  private static MethodHandle writer(Class<?> type) throws ReflectiveOperationException {
    MethodHandle all =
        MethodHandles.empty(methodType(void.class, Kryo.class, Output.class, Object.class));
    RecordComponent[] components = type.getRecordComponents();
    for (int i = components.length - 1; i >= 0; i--) {
      Method accessor = components[i].getAccessor();
      accessor.setAccessible(true);
      Class<?> value = erased(components[i].getType());
      MethodHandle get = LOOKUP.unreflect(accessor).asType(methodType(value, Object.class));
      all = MethodHandles.foldArguments(all, MethodHandles.filterArguments(writing(value), 2, get));
    }
    return all;
  }

  private static MethodHandle reader(Class<?> type) throws ReflectiveOperationException {
    Class<?>[] components =
        Arrays.stream(type.getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    Constructor<?> constructor = type.getDeclaredConstructor(components);
    constructor.setAccessible(true);
    MethodHandle all = LOOKUP.unreflectConstructor(constructor).asFixedArity();
    all =
        MethodHandles.dropArguments(
            all.asType(all.type().erase()), components.length, Kryo.class, Input.class);
    // Each fold reads the last component still missing, and the outermost fold runs first.
    for (int i = components.length - 1; i >= 0; i--) {
      all = MethodHandles.foldArguments(all, i, reading(erased(components[i])));
    }
    return all;
  }

  /** Returns a handle that takes a Kryo, an Output and a value. */
  private static MethodHandle writing(Class<?> value) throws ReflectiveOperationException {
    if (!value.isPrimitive()) {
      return LOOKUP.findVirtual(
          Kryo.class, "writeClassAndObject", methodType(void.class, Output.class, Object.class));
    }
    MethodHandle write =
        isVariable(value)
            ? MethodHandles.insertArguments(
                LOOKUP.unreflect(
                    Output.class.getMethod("writeVar" + word(value), value, boolean.class)),
                2,
                false)
            : LOOKUP.unreflect(
                Output.class.getMethod(
                    "write" + word(value), value == short.class ? int.class : value));
    return MethodHandles.dropArguments(
        write.asType(methodType(void.class, Output.class, value)), 0, Kryo.class);
  }

  /** Returns a handle that takes a Kryo and an Input, and returns a value. */
  private static MethodHandle reading(Class<?> value) throws ReflectiveOperationException {
    if (!value.isPrimitive()) {
      return LOOKUP.findVirtual(
          Kryo.class, "readClassAndObject", methodType(Object.class, Input.class));
    }
    MethodHandle read =
        isVariable(value)
            ? MethodHandles.insertArguments(
                LOOKUP.unreflect(Input.class.getMethod("readVar" + word(value), boolean.class)),
                1,
                false)
            : LOOKUP.unreflect(Input.class.getMethod("read" + word(value)));
    return MethodHandles.dropArguments(read, 0, Kryo.class);
  }

  private static Class<?> erased(Class<?> type) {
    return type.isPrimitive() ? type : Object.class;
  }

  /** Whether small values of the type take fewer bytes. */
  private static boolean isVariable(Class<?> primitive) {
    return primitive == int.class || primitive == long.class;
  }

  /** Returns a primitive type's name as it stands in the names of Kryo's methods. */
  private static String word(Class<?> primitive) {
    String name = primitive.getName();
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }
}
