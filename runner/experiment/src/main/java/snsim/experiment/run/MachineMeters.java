package snsim.experiment.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import snsim.experiment.results.Figure;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.MeterReading;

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

  /** Returns the totals since time 0, given the sum of each class's response times. */
  public IntervalTotals totals(double[] responseSeconds, int pageBytes) {
    double[][] counts = new double[responseSeconds.length][];
    Arrays.setAll(
        counts,
        each -> Stream.of(Counter.values()).mapToDouble(counter -> count(each, counter)).toArray());
    double[] integrals =
        Stream.of(Gauge.values()).mapToDouble(gauge -> sum(node -> node.integral(gauge))).toArray();
    return new IntervalTotals(
        timeNanos, nodes.size(), pageBytes, counts, counts, responseSeconds, integrals);
  }

  /** Returns a class's total since time 0. */
  public double count(int workloadClass, Counter counter) {
    return sum(node -> node.count(workloadClass, counter));
  }

  /** Returns each node's integral of a utilization since time 0. */
  public double[] busyNanos(Figure utilization) {
    return nodes.stream().mapToDouble(node -> node.integral(utilization.gauge())).toArray();
  }

  /** Sums in node order, so that the rounding does not depend on the partitions. */
  private double sum(ToDoubleFunction<MeterReading> meter) {
    double sum = 0;
    for (MeterReading node : nodes) {
      sum += meter.applyAsDouble(node);
    }
    return sum;
  }
}
