package snsim.node.context;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.CpuSettings;
import snsim.workload.scenario.DebitCredit;
import snsim.workload.scenario.NodeGroup;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/**
 * The least time that any node's CPU needs to send a message. Where all messages take that time as
 * well as the network's latency, nodes can {@link snsim.kernel.Node#promise promise} the sum.
 */
public final class SendingTime {
  private SendingTime() {}

  /** Returns the time on the fastest node, less a nanosecond for rounding. */
  public static long leastNanos(Scenario scenario) {
    double fastestMips = 0;
    for (int node : scenario.machine().distinctNodes()) {
      CpuSettings cpu = scenario.machine().hardwareOf(node).cpu();
      fastestMips = Math.max(fastestMips, cpu.mips() * cpu.speed());
    }
    return nanosAt(fastestMips, scenario);
  }

  /** Returns at most {@link #leastNanos}, without working out which groups overlap. */
  public static long quickBoundNanos(Scenario scenario) {
    double mips = scenario.machine().cpu().mips();
    double speed = scenario.machine().cpu().speed();
    for (NodeGroup group : scenario.machine().groups().values()) {
      mips = Math.max(mips, group.cpu().mips());
      speed = Math.max(speed, group.cpu().speed());
    }
    return nanosAt(mips * speed, scenario);
  }

  private static long nanosAt(double fastestMips, Scenario scenario) {
    double nanos = scenario.costs().sendMessage() * Time.MICROSECOND / fastestMips;
    return Math.max(0, (long) Math.min(nanos, Time.LIMIT / 2.0) - 1);
  }

  /**
   * Whether every message between processing elements takes that time after the event that causes
   * it. A link of limited bandwidth forwards a message when the CPU is already done with it, and
   * moving a job or routing a transaction takes no CPU time.
   */
  public static boolean isAlwaysTaken(Scenario scenario, Catalog catalog) {
    return scenario.machine().network().bandwidthBytesPerSecond() == null
        && scenario.classes().stream()
            .noneMatch(each -> moves(each) || isRouted(each.transaction(), scenario, catalog));
  }

  private static boolean moves(WorkloadClass workload) {
    return workload.steps().stream().anyMatch(step -> step.node() != null || step.across() != null);
  }

  private static boolean isRouted(
      @Nullable Transaction transaction, Scenario scenario, Catalog catalog) {
    if (transaction == null) {
      return false;
    }
    DebitCredit tables = transaction.debitCredit();
    int nodes = scenario.machine().nodes();
    return transaction.runsAtItsData()
        && (transaction.access().hasHotNodes()
            || catalog
                .family(tables == null ? transaction.relation() : tables.branches())
                .members()
                .stream()
                .anyMatch(relation -> relation.degree() < nodes || relation.tuples() < nodes));
  }
}
