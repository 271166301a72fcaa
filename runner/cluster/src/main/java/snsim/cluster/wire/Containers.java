package snsim.cluster.wire;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Serializers for lists, sets and maps of any implementation. They keep the order of iteration,
 * which may reach the model, and allocate only for elements that have really arrived.
 */
final class Containers {
  private Containers() {}

  static void register(Kryo kryo) {
    kryo.register(
        List.class, new Elements<List<Object>>(ArrayList::new, Collections::unmodifiableList));
    kryo.register(
        Set.class, new Elements<Set<Object>>(LinkedHashSet::new, Collections::unmodifiableSet));
    kryo.register(
        SortedMap.class,
        new Entries<SortedMap<Object, Object>>(TreeMap::new, Collections::unmodifiableSortedMap));
    kryo.register(
        Map.class,
        new Entries<Map<Object, Object>>(LinkedHashMap::new, Collections::unmodifiableMap));
  }

  private static final class Elements<C extends Collection<Object>> extends Serializer<C> {
    private final Supplier<C> empty;
    private final UnaryOperator<C> freeze;

    Elements(Supplier<C> empty, UnaryOperator<C> freeze) {
      this.empty = empty;
      this.freeze = freeze;
    }

    @Override
    public void write(Kryo kryo, Output output, C elements) {
      output.writeVarInt(elements.size(), true);
      for (Object element : elements) {
        kryo.writeClassAndObject(output, element);
      }
    }

    @Override
    public C read(Kryo kryo, Input input, Class<? extends C> type) {
      C elements = empty.get();
      for (int left = input.validateArrayLength(input.readVarInt(true)); left > 0; left--) {
        elements.add(kryo.readClassAndObject(input));
      }
      return freeze.apply(elements);
    }
  }

  private static final class Entries<M extends Map<Object, Object>> extends Serializer<M> {
    private final Supplier<M> empty;
    private final UnaryOperator<M> freeze;

    Entries(Supplier<M> empty, UnaryOperator<M> freeze) {
      this.empty = empty;
      this.freeze = freeze;
    }

    @Override
    public void write(Kryo kryo, Output output, M entries) {
      output.writeVarInt(entries.size(), true);
      entries.forEach(
          (key, value) -> {
            kryo.writeClassAndObject(output, key);
            kryo.writeClassAndObject(output, value);
          });
    }

    @Override
    public M read(Kryo kryo, Input input, Class<? extends M> type) {
      M entries = empty.get();
      for (int left = input.validateArrayLength(input.readVarInt(true)); left > 0; left--) {
        entries.put(kryo.readClassAndObject(input), kryo.readClassAndObject(input));
      }
      return freeze.apply(entries);
    }
  }
}
