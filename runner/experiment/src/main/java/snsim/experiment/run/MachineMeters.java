package snsim.experiment.run;

import java.util.ArrayList;
import java.util.List;
import snsim.experiment.results.Resource;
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

  /** Returns the gauge that measures a resource. */
  static Gauge gaugeOf(Resource resource) {
    return switch (resource) {
      case CPU -> Gauge.CPU;
      case DISK -> Gauge.DISK;
      case MEMORY -> Gauge.MEMORY;
      case NETWORK -> Gauge.NETWORK;
    };
  }

  /** Returns a class's total since time 0, summed in node order. */
  public double count(int workloadClass, Counter counter) {
    double sum = 0;
    for (MeterReading node : nodes) {
      sum += node.count(workloadClass, counter);
    }
    return sum;
  }

  /** Returns a gauge's integral since time 0, summed in node order. */
  double integral(Gauge gauge) {
    double sum = 0;
    for (MeterReading node : nodes) {
      sum += node.integral(gauge);
    }
    return sum;
  }

  /** Returns each node's integral of a resource's utilization since time 0. */
  public double[] busyNanos(Resource resource) {
    Gauge gauge = gaugeOf(resource);
    return nodes.stream().mapToDouble(node -> node.integral(gauge)).toArray();
  }
}
