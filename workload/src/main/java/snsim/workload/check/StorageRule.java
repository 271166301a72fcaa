package snsim.workload.check;

import java.math.BigDecimal;
import java.math.MathContext;
import snsim.workload.catalog.Declustering;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.NodeLayout;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.Quantity;

/**
 * The data fits the disks, and its resident part fits the memory. Nothing has been drawn yet, so a
 * size from a range counts at its mean. Relations that lie on part of their group are taken to be
 * spread evenly over it, but to put at least one whole fragment on a node.
 */
final class StorageRule implements ScenarioRule {
  @Override
  public void check(Scenario scenario, RuleViolations violations) {
    for (int node : scenario.machine().distinctNodes()) {
      Hardware hardware = scenario.machine().hardwareOf(node);
      long needed = pagesOn(scenario, node, false) + NodeLayout.logPages(hardware);
      long available = hardware.pagesPerDisk() * hardware.disks().count();
      if (!(scenario.onlySteps() && scenario.database().isEmpty()) && needed >= available) {
        violations.add(
            Key.of("machine", "disks", "capacity"),
            "node %s needs %s for data, indexes and log (%s pages), but its %s disks of %s hold %s pages"
                .formatted(
                    node,
                    rounded(needed, hardware),
                    needed,
                    hardware.disks().count(),
                    Quantity.SIZE.format((double) hardware.disks().capacityBytes()),
                    available));
        return;
      }
      long resident = pagesOn(scenario, node, true);
      if (resident > hardware.frames() - 2) {
        violations.add(
            Key.of("machine", "memory"),
            "node %s keeps %s pages resident (%s) and needs 2 more to work in, but its memory holds %s"
                .formatted(node, resident, rounded(resident, hardware), hardware.frames()));
        return;
      }
    }
  }

  /** Returns the pages that a node can expect to hold, on disk or resident in memory. */
  static long pagesOn(Scenario scenario, int node, boolean resident) {
    Machine machine = scenario.machine();
    Hardware hardware = machine.hardwareOf(node);
    double pages = 0;
    for (Relation relation : scenario.database().values()) {
      NodeRange group = machine.nodesOf(relation.placement().nodes());
      if (group.contains(node)) {
        long meanTuples = (relation.tuples() + relation.largestTuples()) / 2;
        int degree = Declustering.degree(scenario, relation, meanTuples);
        long tuples = (meanTuples + degree - 1) / degree;
        Fragment fragment = Fragment.alone(hardware, relation, tuples);
        double share = Math.max(1, (double) relation.count() * degree / group.size());
        pages +=
            share * (double) (resident ? fragment.residentPages() : fragment.pagesWithIndexes());
      }
    }
    return (long) Math.min(Math.ceil(pages), 1e18);
  }

  private static String rounded(long pages, Hardware hardware) {
    return Quantity.SIZE.format(
        new BigDecimal((double) pages * hardware.pageSizeBytes(), new MathContext(3)));
  }
}
