package snsim.experiment.run;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import snsim.experiment.results.NodeResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.TimeSeries;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * Lays a run's marks out as series over time.
 *
 * @param edges at least one mark
 */
record TimeSlices(List<CumulativeTotals> edges) {
  private static final int MOST_ROWS = 128;

  TimeSeries series(List<String> classNames, long pageBytes) {
    List<IntervalTotals> tallies =
        IntStream.range(1, edges.size())
            .mapToObj(i -> edges.get(i).since(edges.get(i - 1)))
            .toList();
    int nodesPerRow = (edges.get(0).nodes() + MOST_ROWS - 1) / MOST_ROWS;
    return new TimeSeries(
        edges.stream().mapToDouble(mark -> Time.seconds(mark.timeNanos())).toArray(),
        IntStream.range(0, classNames.size())
            .mapToObj(each -> ofClass(classNames.get(each), each, tallies, pageBytes))
            .toList(),
        Arrays.stream(Resource.values())
            .map(each -> ofResource(each, tallies, nodesPerRow))
            .toList(),
        nodesPerRow);
  }

  /** Returns each node's utilizations from the first mark to the last; none if they are one. */
  List<NodeResult> nodes() {
    if (edges.size() < 2) {
      return List.of();
    }
    return IntStream.range(0, edges.get(0).nodes())
        .mapToObj(
            node ->
                new NodeResult(
                    node,
                    overall(Resource.CPU, node),
                    overall(Resource.DISK, node),
                    overall(Resource.MEMORY, node),
                    overall(Resource.NETWORK, node)))
        .toList();
  }

  private double overall(Resource resource, int node) {
    return edges.get(edges.size() - 1).utilization(edges.get(0), resource, node, node + 1);
  }

  private TimeSeries.ClassSeries ofClass(
      String name, int index, List<IntervalTotals> tallies, long pageBytes) {
    return new TimeSeries.ClassSeries(
        name,
        tallies.stream().mapToDouble(tally -> tally.meanResponseSeconds(index)).toArray(),
        perSecond(tallies, tally -> tally.count(index, Counter.COMPLETED)),
        edges.stream().skip(1).mapToLong(mark -> mark.inFlight(index)).toArray(),
        perSecond(
            tallies,
            tally ->
                pageBytes
                    * (tally.count(index, Counter.DISK_READS)
                        + tally.count(index, Counter.DISK_WRITES))),
        perSecond(tallies, tally -> tally.count(index, Counter.NETWORK_BYTES)));
  }

  private static double[] perSecond(
      List<IntervalTotals> tallies, ToDoubleFunction<IntervalTotals> amount) {
    return tallies.stream()
        .mapToDouble(tally -> amount.applyAsDouble(tally) / Time.seconds(tally.nanos()))
        .toArray();
  }

  private TimeSeries.ResourceSeries ofResource(
      Resource resource, List<IntervalTotals> tallies, int nodesPerRow) {
    int nodes = edges.get(0).nodes();
    byte[][] percent = new byte[(nodes + nodesPerRow - 1) / nodesPerRow][tallies.size()];
    for (int row = 0; row < percent.length; row++) {
      int from = row * nodesPerRow;
      int to = Math.min(nodes, from + nodesPerRow);
      for (int slice = 0; slice < tallies.size(); slice++) {
        double utilization = edges.get(slice + 1).utilization(edges.get(slice), resource, from, to);
        percent[row][slice] = (byte) Math.round(100 * utilization);
      }
    }
    double[] machine =
        tallies.stream()
            .mapToDouble(tally -> tally.busyNanos()[resource.ordinal()] / tally.nanos())
            .toArray();
    return new TimeSeries.ResourceSeries(resource, machine, percent);
  }
}
