package snsim.experiment.verdict;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import snsim.experiment.results.Figure;
import snsim.experiment.totals.CumulativeTotals;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.LongestQueue;
import snsim.experiment.totals.MachineMeters;
import snsim.experiment.verdict.Congestion.Obstacle;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.workload.scenario.WorkloadClass;

/**
 * Finds what one class waits for, from the utilizations and the queues.
 *
 * @param meters any reading since the class began, which shows the nodes and resources that it uses
 */
record CongestionFinder(int index, WorkloadClass settings, MachineMeters meters) {
  private static final double BUSY = 0.85;

  /** A node with this share of the busiest one's utilization counts as equally busy. */
  private static final double NEARLY = 0.9;

  /** A kind of queue explains a backlog if it holds this share of it. */
  private static final double NOTABLE_SHARE = 0.25;

  /** Returns the busiest resource that the class uses, between two edges of different times. */
  Congestion busiest(CumulativeTotals from, CumulativeTotals to) {
    return Stream.of(
            busiest(from, to, Obstacle.CPU, Figure.CPU_UTILIZATION, Counter.CPU_NANOS),
            busiest(from, to, Obstacle.DISK, Figure.DISK_UTILIZATION, Counter.DISK_NANOS),
            busiest(from, to, Obstacle.NETWORK, Figure.NETWORK_UTILIZATION, Counter.NETWORK_BYTES))
        .max(Comparator.comparingDouble(Congestion::utilization))
        .orElseThrow();
  }

  /** Returns what held the class up when its backlog was greatest. There are two edges or more. */
  Congestion atPeak(List<CumulativeTotals> edges) {
    int peak = 1;
    for (int edge = 2; edge < edges.size(); edge++) {
      peak = inFlight(edges.get(edge)) >= inFlight(edges.get(peak)) ? edge : peak;
    }
    CumulativeTotals at = edges.get(peak);
    int halfway = peak - 1;
    while (halfway > 0
        && at.timeNanos() - edges.get(halfway).timeNanos()
            < edges.get(halfway).timeNanos() - edges.get(0).timeNanos()) {
      halfway--;
    }
    Congestion busiest = busiest(edges.get(halfway), at);

    // Requests that wait for a slot are a symptom, if those that hold the slots wait too.
    LongestQueue slots = at.queue(Gauge.INPUT_QUEUE);
    double notable = Math.max(2, NOTABLE_SHARE * (inFlight(at) - (double) slots.total()));
    LongestQueue memory = at.queue(Gauge.MEMORY_QUEUE);
    LongestQueue locks = at.queue(Gauge.LOCK_QUEUE);
    // A query that keeps one node's memory may also fill that node's disks, but the others wait for
    // the memory.
    boolean machineFull = busiest.isFull() && 2 * busiest.nodes() >= meters.nodes().size();
    if (!machineFull && settings.query() != null && memory.length() >= notable) {
      return new Congestion(Obstacle.MEMORY, memory.node(), 1, 0, memory.length());
    }
    if (!busiest.isFull() && settings.steps().isEmpty() && locks.total() >= notable) {
      return new Congestion(Obstacle.LOCKS, locks.node(), 1, 0, locks.total());
    }
    if (busiest.utilization() >= BUSY || queuesAt(busiest, at) >= Math.max(10, 2 * notable)) {
      return busiest;
    }
    if (slots.total() >= Math.max(2, NOTABLE_SHARE * inFlight(at))) {
      return new Congestion(Obstacle.SLOTS, slots.node(), 1, 0, slots.total());
    }
    IntervalTotals all = at.since(edges.get(0));
    boolean held =
        all.count(index, Counter.ADMISSION_NANOS)
            > NOTABLE_SHARE * all.count(index, Counter.RESPONSE_NANOS);
    return held && settings.query() != null
        ? new Congestion(Obstacle.ADMISSION, 0, 0, 0, 0)
        : Congestion.NONE;
  }

  /** One disk of many can be full while the node's disks are mostly idle. Its queue shows it. */
  private static long queuesAt(Congestion resource, CumulativeTotals at) {
    return resource.obstacle() == Obstacle.DISK ? at.queue(Gauge.DISK_QUEUE).length() : 0;
  }

  private Congestion busiest(
      CumulativeTotals from, CumulativeTotals to, Obstacle obstacle, Figure figure, Counter use) {
    // A class that was never served has used nothing yet, and may be waiting anywhere.
    boolean neverServed =
        meters.count(index, Counter.COMPLETED) == 0 && obstacle != Obstacle.NETWORK;
    double[] levels = new double[meters.nodes().size()];
    int busiest = 0;
    for (int node = 0; node < levels.length; node++) {
      boolean used = neverServed || meters.nodes().get(node).count(index, use) > 0;
      levels[node] = used ? to.utilization(from, figure, node, node + 1) : 0;
      busiest = levels[node] > levels[busiest] ? node : busiest;
    }
    double peak = levels[busiest];
    int nodes = (int) Arrays.stream(levels).filter(level -> level >= NEARLY * peak).count();
    return new Congestion(obstacle, busiest, nodes, peak, 0);
  }

  private double inFlight(CumulativeTotals edge) {
    return edge.machine().value(Figure.IN_FLIGHT, index);
  }
}
