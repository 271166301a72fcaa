package snsim.node.meter;

import java.util.Arrays;

/**
 * Times one thread of a request's work by resource. Each resource that the work comes to says so,
 * and the time since the last one is charged to that. So the parts add up, whatever the queues do.
 *
 * <p>A stopwatch may travel in a message. Its sender then hands it over, and never touches it
 * again.
 *
 * @param slots the nanoseconds at each resource up to {@link Awaited#LOG}, and the watch's state
 */
public record Stopwatch(long[] slots) {
  /** How many of the first values of {@link Awaited} are timed. */
  public static final int RESOURCES = Awaited.LOG.ordinal() + 1;

  private static final int CPU = Awaited.CPU.ordinal();
  private static final int NETWORK = Awaited.NETWORK.ordinal();
  private static final int STOPPED = RESOURCES;
  private static final int STATE = RESOURCES;
  private static final int SINCE = RESOURCES + 1;

  // The last message's time from its sender's CPU to its receiver's link, and the first one's
  // parts.
  private static final int WIRE = RESOURCES + 2;
  private static final int SENDER_CPU = RESOURCES + 3;
  private static final int SENDER_WIRE = RESOURCES + 4;

  /** Creates one that stands still. */
  public Stopwatch() {
    this(new long[SENDER_WIRE + 1]);
    slots[STATE] = STOPPED;
  }

  /** Notes that the work has come to a resource. */
  public void enter(Awaited what, long now) {
    change(what.ordinal(), now);
  }

  /** Charges nothing until the next resource is entered. */
  public void stop(long now) {
    change(STOPPED, now);
  }

  /**
   * Notes that a message leaves the CPU at a time, and how long it takes to the other node's link.
   */
  public void send(long atNanos, long wireNanos) {
    change(NETWORK, atNanos);
    slots[WIRE] = wireNanos;
  }

  /**
   * Notes that the work begins on the node that it was meant for. What the message took beyond the
   * wire and that node's link was spent at that node's CPU.
   */
  public void arrive(long now, long linkNanos) {
    if (isTravelling()) {
      long elapsed = Math.max(0, now - slots[SINCE]);
      slots[SENDER_CPU] = slots[CPU];
      slots[SENDER_WIRE] = Math.min(elapsed, slots[WIRE]);
      slots[NETWORK] = Math.min(elapsed - slots[SENDER_WIRE], linkNanos);
      slots[CPU] = elapsed - slots[SENDER_WIRE] - slots[NETWORK];
      slots[STATE] = STOPPED;
      slots[SINCE] = now;
    }
  }

  /** Whether the last thing noted was a message to another node. */
  public boolean isTravelling() {
    return slots[STATE] == NETWORK;
  }

  /** Returns the time that has been charged to a resource. */
  public long nanos(Awaited what) {
    return slots[what.ordinal()];
  }

  /** Returns the time of the message that began the work, at its sender's CPU. */
  public long senderCpuNanos() {
    return slots[SENDER_CPU];
  }

  /** Returns the time of that message from its sender's CPU to its receiver's link. */
  public long senderWireNanos() {
    return slots[SENDER_WIRE];
  }

  /** Returns the time of the last message from its sender's CPU to its receiver's link. */
  public long wireNanos() {
    return slots[WIRE];
  }

  /** Returns the time at each resource up to now. */
  public long[] read(long now) {
    long[] times = Arrays.copyOf(slots, RESOURCES);
    if (slots[STATE] != STOPPED) {
      times[(int) slots[STATE]] += Math.max(0, now - slots[SINCE]);
    }
    return times;
  }

  /** Forgets the times so far. */
  public void clear() {
    Arrays.fill(slots, 0, RESOURCES, 0);
  }

  @Override
  public String toString() {
    return "running";
  }

  private void change(int state, long now) {
    long elapsed = now - slots[SINCE];
    if (elapsed > 0) {
      if (slots[STATE] != STOPPED) {
        slots[(int) slots[STATE]] += elapsed;
      }
      slots[SINCE] = now;
    }
    slots[STATE] = state;
  }
}
