package snsim.control.predictive;

import snsim.policy.NodeView;

/**
 * One node's history, from which its outlook follows. A report is noisy, and blind to a join whose
 * scans have yet to deliver. The control node's own list of reservations is neither.
 */
final class NodeHistory {
  /** The weight of the latest CPU figure against the running mean. */
  private static final double LATEST = 0.25;

  /** Work comes in bursts, so unusual reservations load the CPU by more than their mean rate. */
  private static final double BURST = 1.5;

  /** The running figure for other users of memory leans low, so more than that is left to them. */
  private static final double MARGIN = 1.5;

  private double cpu;
  private double disk;
  private double reservedPages;
  private double otherPages;

  /**
   * Takes in the node's present figures, and returns its outlook.
   *
   * @param weight of these figures in the running means
   * @param loadPerPage the CPU utilization that comes with each reserved page
   */
  NodeOutlook update(NodeView node, double weight, double loadPerPage) {
    cpu += weight * (node.cpu() - cpu);
    disk += weight * (node.disk() - disk);
    reservedPages += weight * (node.reservedPages() - reservedPages);

    // Memory that is neither free nor reserved belongs to transactions, or to a query that has
    // ended since the report. The figure falls faster than it rises, so as to forget the latter.
    int unreserved = node.reservablePages() - node.reservedPages();
    double unexplained = Math.max(0, unreserved - node.freePages());
    if (unreserved > 0) {
      otherPages +=
          (unexplained < otherPages ? Math.max(weight, 0.5) : weight) * (unexplained - otherPages);
    }

    double coming = BURST * loadPerPage * (node.reservedPages() - reservedPages) / node.speed();
    return new NodeOutlook(
        node.id(),
        Math.max(0, cpu + LATEST * (node.cpu() - cpu) + coming),
        disk,
        node.speed(),
        unreserved - (int) (MARGIN * otherPages),
        node.reservablePages());
  }
}
