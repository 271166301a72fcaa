package snsim.kernel;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * A queue of times, taken earliest first. It is a sorted array, which is faster than a heap for the
 * start and end times of a CPU or a disk: there are few of them, and they come nearly in order.
 */
public final class TimeQueue {
  private static final int INITIAL_CAPACITY = 6;

  private long[] times = new long[INITIAL_CAPACITY];
  private int head;
  private int tail;

  /** A copy of the earliest time, so that asking for it reads no array. */
  private long first = Time.NEVER;

  /** Returns the earliest time, or {@link Time#NEVER} if there is none. */
  public long first() {
    return first;
  }

  public void add(long time) {
    if (tail == times.length) {
      makeRoom();
    }
    int hole = tail++;
    for (; hole > head && times[hole - 1] > time; hole--) {
      times[hole] = times[hole - 1];
    }
    times[hole] = time;
    first = Math.min(first, time);
  }

  /** Removes and returns the earliest time, which must exist. */
  public long removeFirst() {
    long removed = first;
    if (++head == tail) {
      head = 0;
      tail = 0;
      first = Time.NEVER;
    } else {
      first = times[head];
    }
    return removed;
  }

  /** Replaces each time. The function must keep their order. */
  public void replaceAll(LongUnaryOperator move) {
    for (int i = head; i < tail; i++) {
      times[i] = move.applyAsLong(times[i]);
    }
    first = head == tail ? Time.NEVER : times[head];
  }

  private void makeRoom() {
    tail -= head;
    System.arraycopy(times, head, times, 0, tail);
    head = 0;
    if (2 * tail > times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
    }
  }
}
