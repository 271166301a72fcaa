package snsim.experiment.verdict;

import java.util.List;
import snsim.experiment.results.Figure;
import snsim.experiment.totals.CumulativeTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.workload.scenario.WorkloadClass;

/** The busiest of the CPUs, disks and links that one class uses, by a node's utilization. */
record BusiestServer(Awaited resource, int node, double utilization) {
  /**
   * Finds it between two edges of different times.
   *
   * @param meters any reading since the class began, which shows the nodes and resources that it
   *     uses
   */
  static BusiestServer of(
      int index, MachineMeters meters, CumulativeTotals from, CumulativeTotals to) {
    // A class that was never served has used nothing yet, and may be waiting anywhere.
    boolean neverServed = meters.count(index, Counter.COMPLETED) == 0;
    List<Figure> figures =
        List.of(Figure.CPU_UTILIZATION, Figure.DISK_UTILIZATION, Figure.NETWORK_UTILIZATION);
    List<Counter> uses = List.of(Counter.CPU_NANOS, Counter.DISK_NANOS, Counter.NETWORK_BYTES);
    BusiestServer busiest = new BusiestServer(Awaited.CPU, 0, 0);
    for (Awaited server : Awaited.SERVERS) {
      for (int node = 0; node < meters.nodes().size(); node++) {
        boolean used =
            (neverServed && server != Awaited.NETWORK)
                || meters.nodes().get(node).count(index, uses.get(server.ordinal())) > 0;
        double level =
            used ? to.utilization(from, figures.get(server.ordinal()), node, node + 1) : 0;
        busiest = level > busiest.utilization ? new BusiestServer(server, node, level) : busiest;
      }
    }
    return busiest;
  }

  int priorityOf(WorkloadClass workloadClass) {
    return Congestion.priorityAt(resource, workloadClass);
  }
}
