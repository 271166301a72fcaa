package snsim.experiment.totals;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PlanResult;

/**
 * The machine's totals from time 0 to the edge of one of a run's slices of time. What happened
 * between two edges is the difference of their totals.
 *
 * @param busyNanos for each utilization, each node's integral of it over time
 * @param plans for each class, the mean profile of the queries that completed since the last edge
 */
public record CumulativeTotals(
    IntervalTotals machine, Map<Figure, double[]> busyNanos, List<PlanResult> plans) {

  public long timeNanos() {
    return machine.nanos();
  }

  /** Returns the totals from an earlier edge to this one. */
  public IntervalTotals since(CumulativeTotals start) {
    return machine.since(start.machine);
  }

  /** Returns the mean utilization of a range of nodes since a strictly earlier edge. */
  public double utilization(CumulativeTotals start, Figure figure, int fromNode, int toNode) {
    double[] now = requireNonNull(busyNanos.get(figure));
    double[] before = requireNonNull(start.busyNanos.get(figure));
    double sum = 0;
    for (int node = fromNode; node < toNode; node++) {
      sum += now[node] - before[node];
    }
    return sum / (toNode - fromNode) / (double) (timeNanos() - start.timeNanos());
  }

  /** Returns a class's entry in {@code plans}, which lacks the classes that were added later. */
  PlanResult plan(int workloadClass) {
    return workloadClass < plans.size() ? plans.get(workloadClass) : PlanResult.NONE;
  }

  /** Takes over the completed queries of the previous edge, so that it can be dropped. */
  CumulativeTotals absorb(CumulativeTotals previous) {
    List<PlanResult> both =
        IntStream.range(0, plans.size())
            .mapToObj(i -> previous.plan(i).plus(plans.get(i)))
            .toList();
    return new CumulativeTotals(machine, busyNanos, both);
  }
}
