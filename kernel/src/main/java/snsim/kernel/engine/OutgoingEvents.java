package snsim.kernel.engine;

import java.util.Arrays;
import snsim.kernel.Time;

/** The events that a runner sent to the nodes of other runners during one window. */
public final class OutgoingEvents {
  private static final int INITIAL_CAPACITY = 64;

  private int[] nodes = new int[INITIAL_CAPACITY];
  private long[] times = new long[INITIAL_CAPACITY];
  private long[] orders = new long[INITIAL_CAPACITY];
  private Object[] messages = new Object[INITIAL_CAPACITY];
  private int size;
  private long earliest = Time.NEVER;

  OutgoingEvents() {}

  public int size() {
    return size;
  }

  /** Returns the node that receives event {@code i}. */
  public int node(int i) {
    return nodes[i];
  }

  public long time(int i) {
    return times[i];
  }

  /** Returns event {@code i}'s {@link EventOrder} key, which also holds the receiving port. */
  public long order(int i) {
    return orders[i];
  }

  public Object message(int i) {
    return messages[i];
  }

  long earliest() {
    return earliest;
  }

  void add(int node, long time, long order, Object message) {
    if (size == nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * size);
      times = Arrays.copyOf(times, 2 * size);
      orders = Arrays.copyOf(orders, 2 * size);
      messages = Arrays.copyOf(messages, 2 * size);
    }
    nodes[size] = node;
    times[size] = time;
    orders[size] = order;
    messages[size++] = message;
    earliest = Math.min(earliest, time);
  }

  /** Hands a runner those of the events that are for its nodes. */
  void deliverTo(NodeRunner runner) {
    for (int i = 0; i < size; i++) {
      if (runner.runs(nodes[i])) {
        runner.accept(nodes[i], times[i], orders[i], messages[i]);
      }
    }
  }

  /** Replaces these events by a copy of others. */
  void copyFrom(OutgoingEvents other) {
    clear();
    for (int i = 0; i < other.size; i++) {
      add(other.nodes[i], other.times[i], other.orders[i], other.messages[i]);
    }
  }

  public void clear() {
    size = 0;
    earliest = Time.NEVER;
  }
}
