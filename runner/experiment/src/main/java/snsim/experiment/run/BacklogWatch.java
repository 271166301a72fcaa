package snsim.experiment.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import snsim.experiment.results.Figure;
import snsim.experiment.statistics.BacklogGrowth;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/** Watches the open classes for a backlog that keeps growing. */
final class BacklogWatch {
  /** Open requests in flight beyond which a run stops, whatever lies ahead, to bound its memory. */
  static final long LIMIT = 250_000;

  private static final int LEAST_SLICES = 4;

  /** A run is not cut short on less than a fifth of its measured period. */
  private static final int LEAST_SLICES_TO_STOP = 20;

  private final int[] open;

  /** Watches the classes that are open in the scenario now in force. */
  BacklogWatch(Scenario scenario) {
    List<WorkloadClass> classes = scenario.classes();
    open =
        IntStream.range(0, classes.size())
            .filter(each -> classes.get(each).arrivals().open())
            .toArray();
  }

  boolean overLimit(MachineMeters meters) {
    return Arrays.stream(open).mapToLong(each -> (long) meters.count(each, Counter.IN_FLIGHT)).sum()
        > LIMIT;
  }

  /** Whether the slices so far show growth clearly enough to stop the run. */
  boolean certainlyGrows(List<CumulativeTotals> edges) {
    return edges.size() > LEAST_SLICES_TO_STOP && growths(edges).anyMatch(BacklogGrowth::certain);
  }

  /** Whether the slices of a finished run show growth. */
  boolean grew(List<CumulativeTotals> edges) {
    return edges.size() > LEAST_SLICES && growths(edges).anyMatch(BacklogGrowth::likely);
  }

  private Stream<BacklogGrowth> growths(List<CumulativeTotals> edges) {
    IntervalTotals period = edges.get(edges.size() - 1).since(edges.get(0));
    return Arrays.stream(open)
        .mapToObj(
            each ->
                new BacklogGrowth(
                    edges.stream()
                        .mapToDouble(edge -> edge.machine().value(Figure.IN_FLIGHT, each))
                        .toArray(),
                    period.value(Figure.ARRIVED, each)));
  }
}
