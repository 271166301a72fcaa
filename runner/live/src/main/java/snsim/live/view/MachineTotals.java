package snsim.live.view;

import java.util.Arrays;
import java.util.stream.IntStream;
import snsim.experiment.results.Resource;
import snsim.experiment.run.MachineMeters;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * The whole machine's sums at one time, since the start of the run.
 *
 * @param completed for each class
 * @param responseSeconds for each class, the sum over its completed requests
 * @param busyNanos for each resource, the integral of its utilization
 */
record MachineTotals(
    long timeNanos,
    double[] completed,
    double[] responseSeconds,
    double[] inFlight,
    double[] busyNanos) {
  static MachineTotals of(MachineMeters meters, double[] responseSeconds) {
    return new MachineTotals(
        meters.timeNanos(),
        counts(meters, responseSeconds.length, Counter.COMPLETED),
        responseSeconds.clone(),
        counts(meters, responseSeconds.length, Counter.IN_FLIGHT),
        Arrays.stream(Resource.values())
            .mapToDouble(each -> Arrays.stream(meters.busyNanos(each)).average().orElse(0))
            .toArray());
  }

  double meanResponseSeconds(MachineTotals start, int workloadClass) {
    return (responseSeconds[workloadClass] - start.responseSeconds[workloadClass])
        / (completed[workloadClass] - start.completed[workloadClass]);
  }

  double throughput(MachineTotals start, int workloadClass) {
    return (completed[workloadClass] - start.completed[workloadClass])
        / Time.seconds(timeNanos - start.timeNanos);
  }

  double utilization(MachineTotals start, Resource resource) {
    return (busyNanos[resource.ordinal()] - start.busyNanos[resource.ordinal()])
        / (timeNanos - start.timeNanos);
  }

  private static double[] counts(MachineMeters meters, int classes, Counter counter) {
    return IntStream.range(0, classes).mapToDouble(each -> meters.count(each, counter)).toArray();
  }
}
