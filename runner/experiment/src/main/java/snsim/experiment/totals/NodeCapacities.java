package snsim.experiment.totals;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import snsim.node.meter.Gauge;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;

/**
 * How much each node counts in a utilization of the whole machine. A node with twice the CPUs,
 * disks or memory counts twice, so that the figure is the share of all CPUs, disks or frames in
 * use.
 */
public final class NodeCapacities {
  private final Map<Gauge, double[]> weights = new EnumMap<>(Gauge.class);

  /** Takes the capacities from a machine. No shift can change them. */
  public NodeCapacities(Machine machine) {
    List<Hardware> nodes =
        IntStream.range(0, machine.nodes()).mapToObj(machine::hardwareOf).toList();
    weights.put(Gauge.CPU, relative(nodes, node -> node.cpu().count()));
    weights.put(Gauge.DISK, relative(nodes, node -> node.disks().count()));
    weights.put(Gauge.MEMORY, relative(nodes, Hardware::frames));
  }

  /** Returns a node's capacity over the mean of all nodes; 1 for a gauge that has no capacity. */
  public double weight(Gauge gauge, int node) {
    double[] byNode = weights.get(gauge);
    return byNode == null ? 1 : byNode[node];
  }

  private static double[] relative(List<Hardware> nodes, ToLongFunction<Hardware> capacity) {
    double mean = (double) nodes.stream().mapToLong(capacity).sum() / nodes.size();
    return nodes.stream().mapToDouble(node -> (double) capacity.applyAsLong(node) / mean).toArray();
  }
}
