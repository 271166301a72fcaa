package snsim.runner.run;

import snsim.node.meter.Counter;

/**
 * The whole machine's sums over a stretch of simulated time.
 *
 * @param counts indexed by class, then by {@link Counter}
 * @param responseSeconds for each class, the sum of the response times of completed requests
 * @param busyNanos for each resource, the integral of its utilization over time
 */
public record Tally(long nanos, double[][] counts, double[] responseSeconds, double[] busyNanos) {
  /** Returns one class's count. */
  public double count(int workloadClass, Counter counter) {
    return counts[workloadClass][counter.ordinal()];
  }
}
