package snsim.kernel;

import java.util.Arrays;
import java.util.function.LongUnaryOperator;

/**
 * The times at which a group of servers, such as a node's CPUs, come free, taken earliest first.
 * They are kept sorted, which is faster than a heap because they come nearly in order. The earliest
 * is kept apart, so that a single server needs no array.
 */
public final class TimeQueue {
  private long first = Time.NEVER;
  private long[] others = {};
  private int head;
  private int tail;

  /** Returns the earliest time, or {@link Time#NEVER} if there is none. */
  public long first() {
    return first;
  }

  public void add(long time) {
    long later = Math.max(first, time);
    first = Math.min(first, time);
    if (later == Time.NEVER) {
      return;
    }
    if (tail == others.length) {
      makeRoom();
    }
    int hole = tail++;
    for (; hole > head && others[hole - 1] > later; hole--) {
      others[hole] = others[hole - 1];
    }
    others[hole] = later;
  }

  /** Removes and returns the earliest time, which must exist. */
  public long removeFirst() {
    long removed = first;
    first = head == tail ? Time.NEVER : others[head++];
    return removed;
  }

  /** Replaces each time. The function must keep their order. */
  public void replaceAll(LongUnaryOperator move) {
    first = first == Time.NEVER ? first : move.applyAsLong(first);
    for (int i = head; i < tail; i++) {
      others[i] = move.applyAsLong(others[i]);
    }
  }

  private void makeRoom() {
    tail -= head;
    System.arraycopy(others, head, others, 0, tail);
    head = 0;
    if (2 * tail >= others.length) {
      others = Arrays.copyOf(others, 2 * others.length + 4);
    }
  }
}
