package snsim.experiment.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import snsim.experiment.results.Counts;
import snsim.experiment.results.Resource;
import snsim.node.meter.Counter;

/**
 * The machine's totals at one of a run's fixed times. Any period is the difference of two marks.
 *
 * @param counts indexed by class, then by counter; summed in node order
 * @param responseSeconds for each class, the sum of all response times so far
 * @param busyNanos indexed by resource, then by node
 * @param completions for each class, those since the previous mark
 */
record CumulativeTotals(
    long timeNanos,
    double[][] counts,
    double[] responseSeconds,
    double[][] busyNanos,
    double versionPageNanos,
    List<Completions> completions) {

  double count(int workloadClass, Counter counter) {
    return counts[workloadClass][counter.ordinal()];
  }

  long inFlight(int workloadClass) {
    return (long) count(workloadClass, Counter.IN_FLIGHT);
  }

  int nodes() {
    return busyNanos[0].length;
  }

  /** Returns the sums from an earlier mark to this one. */
  IntervalTotals since(CumulativeTotals start) {
    double[][] counted = new double[counts.length][];
    Arrays.setAll(counted, each -> difference(counts[each], start.counts[each]));
    double[] busy = new double[busyNanos.length];
    Arrays.setAll(busy, resource -> meanBusyNanos(start, resource, 0, nodes()));
    return new IntervalTotals(
        timeNanos - start.timeNanos,
        counted,
        difference(responseSeconds, start.responseSeconds),
        busy,
        versionPageNanos - start.versionPageNanos);
  }

  /** Returns what became of each class's requests since an earlier mark. */
  List<Counts> countsSince(CumulativeTotals start) {
    IntervalTotals tally = since(start);
    return IntStream.range(0, counts.length)
        .mapToObj(
            each ->
                new Counts(
                    (long) tally.count(each, Counter.ARRIVED),
                    (long) tally.count(each, Counter.COMPLETED),
                    (long) tally.count(each, Counter.CANCELLED),
                    inFlight(each),
                    (long) tally.count(each, Counter.DEADLOCKS)))
        .toList();
  }

  /** Returns the mean utilization of a range of nodes since a strictly earlier mark. */
  double utilization(CumulativeTotals start, Resource resource, int fromNode, int toNode) {
    return meanBusyNanos(start, resource.ordinal(), fromNode, toNode)
        / (timeNanos - start.timeNanos);
  }

  /** Returns this mark as it would be had the previous one never been taken. */
  CumulativeTotals absorb(CumulativeTotals previous) {
    List<Completions> both =
        IntStream.range(0, counts.length)
            .mapToObj(
                each ->
                    Completions.sum(List.of(previous.completions.get(each), completions.get(each))))
            .toList();
    return new CumulativeTotals(
        timeNanos, counts, responseSeconds, busyNanos, versionPageNanos, both);
  }

  private double meanBusyNanos(CumulativeTotals start, int resource, int fromNode, int toNode) {
    double sum = 0;
    for (int node = fromNode; node < toNode; node++) {
      sum += busyNanos[resource][node] - start.busyNanos[resource][node];
    }
    return sum / (toNode - fromNode);
  }

  private static double[] difference(double[] later, double[] earlier) {
    double[] difference = new double[later.length];
    Arrays.setAll(difference, i -> later[i] - earlier[i]);
    return difference;
  }
}
