package snsim.experiment.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import snsim.experiment.results.Figure;

/**
 * The machine's totals from time 0 to the edge of one of a run's slices of time. What happened
 * between two edges is the difference of their totals.
 *
 * @param busyNanos for each utilization, each node's integral of it over time
 * @param completions for each class, the requests that completed since the previous edge
 */
record CumulativeTotals(
    IntervalTotals machine, Map<Figure, double[]> busyNanos, List<Completions> completions) {
  long timeNanos() {
    return machine.nanos();
  }

  /** Returns the totals from an earlier edge to this one. */
  IntervalTotals since(CumulativeTotals start) {
    IntervalTotals totals = machine.since(start.machine);
    // Subtracting node by node loses fewer digits than subtracting two sums over all nodes.
    for (Figure figure : Figure.UTILIZATIONS) {
      totals.integrals()[figure.gauge().ordinal()] = busySince(start, figure, 0, machine.nodes());
    }
    return totals;
  }

  /** Returns the mean utilization of a range of nodes since a strictly earlier edge. */
  double utilization(CumulativeTotals start, Figure figure, int fromNode, int toNode) {
    return busySince(start, figure, fromNode, toNode)
        / (toNode - fromNode)
        / (timeNanos() - start.timeNanos());
  }

  /** Takes over the completed requests of the previous edge, so that it can be dropped. */
  CumulativeTotals absorb(CumulativeTotals previous) {
    return new CumulativeTotals(
        machine, busyNanos, Completions.sumByClass(List.of(previous.completions, completions)));
  }

  private double busySince(CumulativeTotals start, Figure figure, int fromNode, int toNode) {
    double[] now = requireNonNull(busyNanos.get(figure));
    double[] before = requireNonNull(start.busyNanos.get(figure));
    double sum = 0;
    for (int node = fromNode; node < toNode; node++) {
      sum += now[node] - before[node];
    }
    return sum;
  }
}
