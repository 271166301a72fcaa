package snsim.experiment.run;

import java.util.List;
import snsim.experiment.results.Resource;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * The whole machine's sums over a stretch of simulated time.
 *
 * @param counts indexed by class, then by {@link Counter}
 * @param responseSeconds for each class, the sum of the response times of completed requests
 * @param busyNanos for each resource, the integral of its utilization over time
 * @param versionPageNanos the integral of the pages in all version pools
 */
public record IntervalTotals(
    long nanos,
    double[][] counts,
    double[] responseSeconds,
    double[] busyNanos,
    double versionPageNanos) {
  /** Returns one class's count. */
  public double count(int workloadClass, Counter counter) {
    return counts[workloadClass][counter.ordinal()];
  }

  /** Returns a class's mean response time; NaN if no request completed. */
  public double meanResponseSeconds(int workloadClass) {
    return responseSeconds[workloadClass] / count(workloadClass, Counter.COMPLETED);
  }

  /** Observes a class's mean response time in seconds, once in each tally. */
  public static Sample responseTime(List<IntervalTotals> tallies, int workloadClass) {
    return Sample.ofRatio(
        tallies,
        tally -> tally.responseSeconds[workloadClass],
        tally -> tally.count(workloadClass, Counter.COMPLETED));
  }

  /** Observes a class's completions per second, once in each tally. */
  public static Sample throughput(List<IntervalTotals> tallies, int workloadClass) {
    return Sample.ofRatio(
        tallies,
        tally -> tally.count(workloadClass, Counter.COMPLETED),
        tally -> Time.seconds(tally.nanos()));
  }

  /** Observes a resource's utilization, once in each tally. */
  public static Sample utilization(List<IntervalTotals> tallies, Resource resource) {
    return Sample.ofRatio(
        tallies, tally -> tally.busyNanos[resource.ordinal()], IntervalTotals::nanos);
  }
}
