package snsim.node.meter;

import java.util.List;

/**
 * One node's waits, in nanoseconds since time 0.
 *
 * @param times read them with {@link #queued} and {@link #served}
 * @param busy for each of the {@link Awaited#SERVERS}, the busy time of each unit: the CPUs
 *     together, each disk, and the outbound and the inbound link
 * @param locks those that were last waited for
 */
public record WaitReading(double[] times, double[][] busy, List<LockWaitTotal> locks) {
  /** Returns a class's time in the queues of a resource. */
  public double queued(int workloadClass, Awaited what) {
    return at(indexOf(workloadClass, what));
  }

  /** Returns a class's time in service at a resource. */
  public double served(int workloadClass, Awaited what) {
    return at(indexOf(workloadClass, what) + 1);
  }

  static int indexOf(int workloadClass, Awaited what) {
    return (workloadClass + 1) * WaitMeter.TIMES + 2 * what.ordinal();
  }

  private double at(int index) {
    return index < times.length ? times[index] : 0;
  }
}
