package snsim.kernel.engine;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Port;
import snsim.kernel.Time;

/**
 * One node's pending events. A node has few of them, however large the model is, so the earliest
 * are kept sorted in a short array, latest first. Taking an event then moves nothing, and adding
 * one costs a single mispredicted branch, where a heap has several. Events that do not fit go to a
 * heap.
 */
final class EventList {
  private static final int INITIAL_CAPACITY = 4;
  private static final int MOST_SORTED = 32;

  // An entry is three longs: the time, the EventOrder key, and the message's index in slots.
  private static final int TIME = 0;
  private static final int ORDER = 1;
  private static final int SLOT = 2;
  private static final int WIDTH = 3;

  /** The sorted entries, up to {@link #end}. The unused entries hold the free slots' indexes. */
  private long[] entries = {};

  /** Messages stay in their slots, because moving a reference costs a GC write barrier. */
  private Object[] slots = {};

  private int end;

  /** The events later than all in the array. The array is never empty while this exists. */
  private @Nullable EventHeap later;

  long firstTime() {
    return end == 0 ? Time.NEVER : entries[end - WIDTH + TIME];
  }

  long firstOrder() {
    return entries[end - WIDTH + ORDER];
  }

  void add(long time, long order, Object message) {
    if (end == entries.length) {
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
    end -= WIDTH;
    Object first = empty(end);
    if (end == 0 && later != null) {
      insert(later.firstTime(), later.firstOrder(), later.removeFirst());
      later = later.isEmpty() ? null : later;
    }
    return first;
  }

  int[] countByPort() {
    int[] counts = new int[Port.LIMIT];
    for (int entry = 0; entry < end; entry += WIDTH) {
      counts[EventOrder.port(entries[entry + ORDER])]++;
    }
    if (later != null) {
      later.countByPort(counts);
    }
    return counts;
  }

  private void insert(long time, long order, Object message) {
    long[] sorted = entries;
    int hole = end;
    long slot = sorted[hole + SLOT];
    end += WIDTH;
    slots[(int) slot] = message;
    while (hole > 0) {
      long otherTime = sorted[hole - WIDTH + TIME];
      long otherOrder = sorted[hole - WIDTH + ORDER];
      if (otherTime > time || (otherTime == time && otherOrder > order)) {
        break;
      }
      put(hole, otherTime, otherOrder, sorted[hole - WIDTH + SLOT]);
      hole -= WIDTH;
    }
    put(hole, time, order, slot);
  }

  private void put(int entry, long time, long order, long slot) {
    entries[entry + TIME] = time;
    entries[entry + ORDER] = order;
    entries[entry + SLOT] = slot;
  }

  private Object empty(int entry) {
    int slot = (int) entries[entry + SLOT];
    Object message = slots[slot];
    slots[slot] = null;
    return message;
  }

  private void makeRoom() {
    if (slots.length < MOST_SORTED) {
      grow();
    } else {
      setAsideLaterHalf();
    }
  }

  private void grow() {
    int firstNew = slots.length;
    slots = Arrays.copyOf(slots, Math.max(INITIAL_CAPACITY, 2 * firstNew));
    entries = Arrays.copyOf(entries, WIDTH * slots.length);
    for (int slot = firstNew; slot < slots.length; slot++) {
      entries[WIDTH * slot + SLOT] = slot;
    }
  }

  private void setAsideLaterHalf() {
    if (later == null) {
      later = new EventHeap();
    }
    end /= 2;
    for (int entry = 0; entry < end; entry += WIDTH) {
      long freed = entries[entry + SLOT];
      later.add(entries[entry + TIME], entries[entry + ORDER], empty(entry));
      System.arraycopy(entries, end + entry, entries, entry, WIDTH);
      entries[end + entry + SLOT] = freed;
    }
  }
}
