package snsim.cluster.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;

/**
 * Turns messages into bytes and back with Kryo. It accepts registered types only, within limits of
 * size and depth. One thread at a time may use it.
 */
public final class Codec {
  /** The most bytes that one message may take. */
  public static final int MAX_MESSAGE_BYTES = 256 << 20;

  static final int MAX_ELEMENTS = 1 << 25;
  static final int MAX_DEPTH = 200;

  private static final int BUFFER_BYTES = 1 << 16;

  /**
   * Collection interfaces that are registered in place of all their implementations, the more
   * specific first.
   */
  private static final List<Class<?>> FAMILIES =
      List.of(List.class, Set.class, SortedMap.class, Map.class);

  private static final List<Class<?>> VALUES =
      List.of(
          Duration.class,
          Optional.class,
          OptionalInt.class,
          OptionalLong.class,
          OptionalDouble.class);

  private final Kryo kryo = new FamilyKryo();
  private final Output output = new Output(BUFFER_BYTES, MAX_MESSAGE_BYTES);

  /** Registers the types. */
  public Codec(WireTypes types) {
    this(types, true);
  }

  private Codec(WireTypes types, boolean fast) {
    kryo.setRegistrationRequired(true);
    kryo.setMaxDepth(MAX_DEPTH);
    kryo.setOptimizedGenerics(false);
    Containers.register(kryo);
    VALUES.forEach(kryo::register);
    for (Class<?> type : types.inOrder()) {
      if (fast && type.isRecord()) {
        kryo.register(type, new RecordHandles(type));
      } else {
        kryo.register(type);
      }
    }
  }

  /** Returns a codec that writes records as Kryo itself does, which every version can read. */
  static Codec ofFixedFormat(WireTypes types) {
    return new Codec(types, false);
  }

  /**
   * Returns a message's bytes.
   *
   * @throws WireFailure if it holds an unregistered type, or is too large or too deep
   */
  public byte[] encode(Object message) {
    output.reset();
    try {
      write(message, output);
      return output.toBytes();
    } finally {
      if (output.getBuffer().length > CheckedLink.FRAME_BYTES) {
        output.setBuffer(new byte[BUFFER_BYTES], MAX_MESSAGE_BYTES);
      }
    }
  }

  /**
   * Reads a message.
   *
   * @throws WireFailure if the bytes are not a message of that type within the limits
   */
  public <T> T decode(byte[] bytes, Class<T> type) {
    Object message = read(new Input(bytes));
    if (!type.isInstance(message)) {
      throw new WireFailure("a message is not a " + type.getSimpleName());
    }
    return type.cast(message);
  }

  /** Appends a message to others, and fails as {@link #encode} does. */
  public void write(Object message, Output to) {
    try {
      kryo.writeClassAndObject(to, message);
    } catch (KryoException | IllegalArgumentException e) {
      throw new WireFailure("cannot send a " + message.getClass().getName(), e);
    }
  }

  /** Reads the next of several messages, and fails as {@link #decode} does. */
  public Object read(Input from) {
    from.setMaxArraySize(Math.min(MAX_ELEMENTS, from.limit() - from.position()));
    try {
      return kryo.readClassAndObject(from);
    } catch (RuntimeException e) {
      throw new WireFailure("cannot read a message", e);
    }
  }

  private static final class FamilyKryo extends Kryo {
    @Override
    @SuppressWarnings("rawtypes") // Kryo's signature
    public Registration getRegistration(Class type) {
      Registration own = getClassResolver().getRegistration(type);
      if (own != null) {
        return own;
      }
      for (Class<?> family : FAMILIES) {
        if (family.isAssignableFrom(type)) {
          return super.getRegistration(family);
        }
      }
      return super.getRegistration(type);
    }
  }
}
