package snsim.experiment.verdict;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.experiment.diagnosis.ScenarioTraits;
import snsim.experiment.diagnosis.WaitAnalysis;
import snsim.experiment.results.WaitCause;
import snsim.experiment.totals.WaitTotals;
import snsim.node.meter.Awaited;
import snsim.workload.scenario.Priority;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * What a class's requests pile up behind: the bottleneck of a {@link WaitAnalysis}, as the verdicts
 * need it.
 *
 * @param obstacle null if nothing holds the requests up
 * @param words names it, as in "the disks of node 3"
 * @param utilization of a server, on the worst node
 * @param waiting how many requests wait for memory, locks, the log or slots
 * @param servedFirst a class that has priority at a resource that is full; empty if there is none
 */
public record Congestion(
    @Nullable Awaited obstacle,
    String words,
    double utilization,
    long waiting,
    String servedFirst) {
  /** Nothing holds the requests up. */
  public static final Congestion NONE = new Congestion(null, "", 0, 0, "");

  /** A resource that is this busy can serve no more. */
  private static final double FULL = 0.97;

  /** A server that is less busy than this limits nothing, unless its queue is long. */
  private static final double BUSY = 0.85;

  private static final double LONG_QUEUE = 10;

  /** Returns what held one class up over an interval. */
  static Congestion of(WaitTotals totals, Scenario scenario, int index) {
    WaitCause cause =
        new WaitAnalysis(totals, ScenarioTraits.of(List.of(scenario))).ranking(index).bottleneck();
    if (cause == null) {
      return NONE;
    }
    // Where too little memory overloads the disks, it is the disks that can serve no more.
    Awaited limit = cause.symptoms().contains(Awaited.DISK) ? Awaited.DISK : cause.resource();
    if (!Awaited.SERVERS.contains(limit)) {
      long waiting = limit == Awaited.ADMISSION ? 0 : Math.round(cause.requests());
      return cause.requests() < 1 ? NONE : new Congestion(limit, cause.words(), 0, waiting, "");
    }
    IntStream nodes =
        cause.nodes().isEmpty()
            ? IntStream.range(0, totals.nodes())
            : cause.nodes().stream().mapToInt(node -> node);
    double busy = nodes.mapToDouble(node -> totals.busiest(limit, node)).max().orElse(0);
    int places = cause.nodes().isEmpty() ? totals.nodes() : cause.nodes().size();
    if (busy < BUSY && cause.requests() < LONG_QUEUE * places) {
      return NONE;
    }
    int own = priorityAt(limit, scenario.classes().get(index));
    String first =
        scenario.classNames().stream()
            .filter(name -> busy >= FULL && priorityAt(limit, scenario.workloadClass(name)) > own)
            .findFirst()
            .orElse("");
    String words = limit == cause.resource() ? cause.words() : "the disks behind " + cause.words();
    return new Congestion(limit, words, busy, 0, first);
  }

  boolean isFull() {
    return utilization >= FULL;
  }

  /** Returns a class's priority at a resource; 0 where there are no priorities. */
  static int priorityAt(Awaited resource, WorkloadClass workloadClass) {
    Priority priority = workloadClass.priority();
    return resource == Awaited.CPU
        ? priority.cpu()
        : resource == Awaited.DISK ? priority.disk() : 0;
  }
}
