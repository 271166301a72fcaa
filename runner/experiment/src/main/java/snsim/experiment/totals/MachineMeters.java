package snsim.experiment.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import snsim.experiment.results.Figure;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.MeterReading;
import snsim.workload.scenario.Scenario;

/**
 * The meters of all processing elements at one time. The control node is not one of them.
 *
 * @param nodes in node order
 */
public record MachineMeters(long timeNanos, List<MeterReading> nodes) {
  /** Takes the meters out of a reading. */
  public static MachineMeters of(RunReading reading) {
    List<MeterReading> meters = new ArrayList<>();
    for (NodeReading node : reading.nodes()) {
      if (node.gauge() instanceof MeterReading meter) {
        meters.add(meter);
      }
    }
    return new MachineMeters(reading.timeNanos(), meters);
  }

  /** Returns the totals since time 0. */
  public IntervalTotals totals(Scenario scenario, NodeCapacities capacities) {
    double[][] counts = new double[nodes.isEmpty() ? 0 : nodes.get(0).classes()][];
    Arrays.setAll(
        counts,
        each -> Stream.of(Counter.values()).mapToDouble(counter -> count(each, counter)).toArray());
    double[] integrals = new double[Gauge.values().length];
    for (Gauge gauge : Gauge.values()) {
      integrals[gauge.ordinal()] = capacities.integral(gauge, this);
    }
    return new IntervalTotals(
        timeNanos, nodes.size(), scenario.machine().pageSizeBytes(), counts, counts, integrals);
  }

  /** Returns a class's total since time 0. Node order keeps the rounding free of the partitions. */
  public double count(int workloadClass, Counter counter) {
    double sum = 0;
    for (MeterReading node : nodes) {
      sum += node.count(workloadClass, counter);
    }
    return sum;
  }

  /** Returns each node's integral of a utilization since time 0. */
  public double[] busyNanos(Figure utilization) {
    return nodes.stream().mapToDouble(node -> node.integral(utilization.gauge())).toArray();
  }
}
