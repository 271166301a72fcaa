package snsim.experiment.verdict;

import snsim.workload.scenario.Priority;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * What a class's requests pile up behind.
 *
 * @param node where that is worst
 * @param nodes on how many nodes a busy resource is about as busy as there
 * @param utilization of a busy resource, on that node
 * @param waiting how many requests wait for memory, locks or slots
 * @param servedFirst a class that has priority at a resource that is full; empty if there is none
 */
public record Congestion(
    Obstacle obstacle, int node, int nodes, double utilization, long waiting, String servedFirst) {
  /** Nothing holds the requests up. */
  public static final Congestion NONE = new Congestion(Obstacle.NONE, 0, 0, 0, 0);

  /** A resource that is this busy can serve no more. */
  private static final double FULL = 0.97;

  /** The things that requests wait for. */
  public enum Obstacle {
    CPU,
    DISK,
    NETWORK,
    MEMORY,
    LOCKS,
    /** The multiprogramming level. */
    SLOTS,
    /** The admission policy. */
    ADMISSION,
    NONE
  }

  Congestion(Obstacle obstacle, int node, int nodes, double utilization, long waiting) {
    this(obstacle, node, nodes, utilization, waiting, "");
  }

  /** Returns this with the first class named that is served before the given one. */
  Congestion withPriorities(Scenario scenario, WorkloadClass own) {
    String first =
        scenario.classNames().stream()
            .filter(name -> isFull() && priorityOf(scenario.workloadClass(name)) > priorityOf(own))
            .findFirst()
            .orElse("");
    return new Congestion(obstacle, node, nodes, utilization, waiting, first);
  }

  boolean isFull() {
    return utilization >= FULL;
  }

  /** Returns a class's priority at this obstacle; 0 where there are no priorities. */
  int priorityOf(WorkloadClass workloadClass) {
    Priority priority = workloadClass.priority();
    return obstacle == Obstacle.CPU
        ? priority.cpu()
        : obstacle == Obstacle.DISK ? priority.disk() : 0;
  }
}
