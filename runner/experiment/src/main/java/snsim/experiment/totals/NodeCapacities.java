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

  /** What the integral of memory's utilization has from the times of earlier weights. */
  private double earlierMemory;

  private Machine machine;

  /** Takes the capacities from the machine at time 0. */
  public NodeCapacities(Machine machine) {
    this.machine = machine;
    weigh();
  }

  /** Weighs the nodes as a shifted machine says, from the time of the given meters on. */
  public void follow(Machine shifted, MachineMeters meters) {
    if (!shifted.equals(machine)) {
      double before = integral(Gauge.MEMORY, meters);
      machine = shifted;
      weigh();
      earlierMemory += before - integral(Gauge.MEMORY, meters);
    }
  }

  /** Returns the weighted sum of the nodes' integrals of a gauge since time 0. */
  double integral(Gauge gauge, MachineMeters meters) {
    double sum = 0;
    for (int node = 0; node < meters.nodes().size(); node++) {
      sum += weight(gauge, node) * meters.nodes().get(node).integral(gauge);
    }
    return gauge == Gauge.MEMORY ? sum + earlierMemory : sum;
  }

  private void weigh() {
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
