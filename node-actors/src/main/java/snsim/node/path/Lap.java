package snsim.node.path;

/**
 * A stretch of time in which one part of a query was at work on one node.
 *
 * @param operator its id in the plan, or {@link #START_UP}
 * @param nanos the part's time at each resource, as {@link Stopwatch#read} gives it. For the rest
 *     of the lap it waited for other operators.
 */
public record Lap(int operator, int node, long fromNanos, long toNanos, long[] nanos) {
  /** Stands for the starting of a node's operators. */
  public static final int START_UP = -1;

  long length() {
    return toNanos - fromNanos;
  }

  long ownNanos() {
    long sum = 0;
    for (long each : nanos) {
      sum += each;
    }
    return sum;
  }

  /** Returns the share of the lap in which the part did not wait for other operators. */
  double duty() {
    return Math.min(1, (double) ownNanos() / (double) length());
  }
}
