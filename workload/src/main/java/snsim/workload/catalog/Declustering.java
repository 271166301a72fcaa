package snsim.workload.catalog;

import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Placement;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Amount;

/**
 * A relation's degree of declustering, given or by a rule of Mehta and DeWitt (VLDB Journal 1997).
 */
public final class Declustering {
  private Declustering() {}

  /**
   * Returns the number of nodes that hold a relation, or a member of a family, of so many tuples.
   */
  public static int degree(Scenario scenario, Relation relation, long tuples) {
    Machine machine = scenario.machine();
    Amount degree = relation.placement().degree();
    int group = machine.nodesOf(relation.placement().nodes()).size();
    if (degree.isNumber()) {
      return (int) degree.number();
    }
    DiskTimes times = DiskTimes.of(machine);
    double pages =
        Math.ceil(
            (double) tuples / Math.max(1, machine.pageSizeBytes() / relation.tupleSizeBytes()));
    double wanted =
        switch (degree.word()) {
          case Placement.CACHE_CONTEXT ->
              Math.floor(pages / times.pagesPerAccess() / machine.disks().count());
          case Placement.SQUARE_ROOT -> Math.rint(squareRoot(scenario, tuples, pages, times));
          default -> group;
        };
    return (int) Math.min(group, Math.max(1, wanted));
  }

  /** Minimizes a d + w / d, where each node adds a to start and end, and the scan's work is w. */
  private static double squareRoot(Scenario scenario, long tuples, double pages, DiskTimes times) {
    Costs costs = scenario.costs();
    double perSecond = scenario.machine().cpu().mips() * 1e6;
    double perNode =
        costs.startScan() + costs.endScan() + costs.sendMessage() + costs.receiveMessage();
    double work =
        (double) tuples * (costs.readTuple() + costs.applyPredicate())
            + pages * costs.startIo()
            + times.readSeconds(pages) * perSecond;
    return perNode == 0 ? Double.POSITIVE_INFINITY : Math.sqrt(work / perNode);
  }
}
