package snsim.kernel.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Port;
import snsim.kernel.Time;

/**
 * One node's pending events. A node has few of them, however large the model is, so the earliest
 * are kept sorted in a short ring, and taking one moves nothing. A new event is mostly either due
 * soon or queued behind others, so it is moved in from the nearer end. Events that do not fit go to
 * a heap.
 */
final class EventList {
  private static final int INITIAL_CAPACITY = 4;
  private static final int MOST_SORTED = 128;

  /** For each place in the ring, an event's time and then its {@link EventOrder} key. */
  private long[] keys = new long[2 * INITIAL_CAPACITY];

  private Object[] messages = new Object[INITIAL_CAPACITY];
  private int mask = INITIAL_CAPACITY - 1;
  private int head;
  private int size;

  /** The events later than all in the ring. The ring is never empty while this exists. */
  private @Nullable EventHeap later;

  long firstTime() {
    return size == 0 ? Time.NEVER : keys[2 * head];
  }

  long firstOrder() {
    return keys[2 * head + 1];
  }

  Object firstMessage() {
    return messages[head];
  }

  void add(long time, long order, Object message) {
    if (size > mask) {
      makeRoom();
    }
    if (later != null && later.startsBefore(time, order)) {
      later.add(time, order, message);
    } else {
      insert(time, order, message);
    }
  }

  /** Removes the first event and returns its message. */
  Object removeFirst() {
    Object first = messages[head];
    messages[head] = null;
    head = (head + 1) & mask;
    if (--size == 0 && later != null) {
      insert(later.firstTime(), later.firstOrder(), later.removeFirst());
      later = later.isEmpty() ? null : later;
    }
    return first;
  }

  void forEach(Consumer<Object> viewer) {
    for (int i = 0; i < size; i++) {
      viewer.accept(messages[(head + i) & mask]);
    }
    if (later != null) {
      later.forEach(viewer);
    }
  }

  int[] countByPort() {
    int[] counts = new int[Port.LIMIT];
    for (int i = 0; i < size; i++) {
      counts[EventOrder.port(keys[2 * ((head + i) & mask) + 1])]++;
    }
    if (later != null) {
      later.countByPort(counts);
    }
    return counts;
  }

  private void insert(long time, long order, Object message) {
    int hole;
    // The middle event is on the other side of the new one, so it ends either loop.
    if (size > 0 && precedes((head + size / 2) & mask, time, order)) {
      hole = (head + size) & mask;
      for (int other = (hole - 1) & mask;
          !precedes(other, time, order);
          other = (other - 1) & mask) {
        put(hole, keys[2 * other], keys[2 * other + 1], messages[other]);
        hole = other;
      }
    } else {
      hole = (head - 1) & mask;
      int first = hole;
      for (int other = head; size > 0 && precedes(other, time, order); other = (other + 1) & mask) {
        put(hole, keys[2 * other], keys[2 * other + 1], messages[other]);
        hole = other;
      }
      head = first;
    }
    put(hole, time, order, message);
    size++;
  }

  private boolean precedes(int place, long time, long order) {
    long other = keys[2 * place];
    return other < time || (other == time && keys[2 * place + 1] < order);
  }

  private void put(int place, long time, long order, Object message) {
    keys[2 * place] = time;
    keys[2 * place + 1] = order;
    messages[place] = message;
  }

  private void makeRoom() {
    if (size < MOST_SORTED) {
      grow();
    } else {
      setAsideLaterHalf();
    }
  }

  /** Doubles a full ring. Its events keep their places, but for those that had wrapped around. */
  private void grow() {
    keys = Arrays.copyOf(keys, 4 * size);
    messages = Arrays.copyOf(messages, 2 * size);
    System.arraycopy(keys, 0, keys, 2 * size, 2 * head);
    System.arraycopy(messages, 0, messages, size, head);
    Arrays.fill(messages, 0, head, null);
    mask = 2 * size - 1;
  }

  private void setAsideLaterHalf() {
    if (later == null) {
      later = new EventHeap();
    }
    while (size > MOST_SORTED / 2) {
      int place = (head + --size) & mask;
      later.add(keys[2 * place], keys[2 * place + 1], messages[place]);
      messages[place] = null;
    }
  }
}
