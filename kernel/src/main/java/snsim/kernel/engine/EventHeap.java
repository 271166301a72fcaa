package snsim.kernel.engine;

import java.util.Arrays;
import java.util.function.Consumer;

/** A binary heap of events in parallel arrays, so that an event costs no object. */
final class EventHeap {
  private static final int INITIAL_CAPACITY = 16;

  private long[] times = new long[INITIAL_CAPACITY];
  private long[] orders = new long[INITIAL_CAPACITY];
  private Object[] messages = new Object[INITIAL_CAPACITY];
  private int size;

  boolean isEmpty() {
    return size == 0;
  }

  long firstTime() {
    return times[0];
  }

  long firstOrder() {
    return orders[0];
  }

  void add(long time, long order, Object message) {
    if (size == times.length) {
      grow();
    }
    int hole = size++;
    while (hole > 0) {
      int parent = (hole - 1) >> 1;
      if (precedes(parent, time, order)) {
        break;
      }
      put(hole, times[parent], orders[parent], messages[parent]);
      hole = parent;
    }
    put(hole, time, order, message);
  }

  /** Removes the first event and returns its message. */
  Object removeFirst() {
    Object first = messages[0];
    int last = --size;
    long time = times[last];
    long order = orders[last];
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      if (precedes(child + 1, times[child], orders[child])) {
        child++;
      }
      if (!precedes(child, time, order)) {
        break;
      }
      put(hole, times[child], orders[child], messages[child]);
      hole = child;
    }
    put(hole, time, order, messages[last]);
    messages[last] = null;
    return first;
  }

  void forEach(Consumer<Object> viewer) {
    Arrays.stream(messages, 0, size).forEach(viewer);
  }

  void countByPort(int[] counts) {
    for (int i = 0; i < size; i++) {
      counts[EventOrder.port(orders[i])]++;
    }
  }

  /** Whether the first event comes before the given one. */
  boolean startsBefore(long time, long order) {
    return precedes(0, time, order);
  }

  private boolean precedes(int index, long time, long order) {
    return times[index] < time || (times[index] == time && orders[index] < order);
  }

  private void put(int index, long time, long order, Object message) {
    times[index] = time;
    orders[index] = order;
    messages[index] = message;
  }

  private void grow() {
    times = Arrays.copyOf(times, 2 * size);
    orders = Arrays.copyOf(orders, 2 * size);
    messages = Arrays.copyOf(messages, 2 * size);
  }
}
