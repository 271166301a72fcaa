package snsim.control.predictive;

import snsim.policy.NodeView;

/**
 * Running means of one node's load, from which its outlook follows. A single report is noisy, and
 * does not show a join whose tuples have yet to arrive. So the outlook also uses the memory that
 * the control node has reserved there, as a sign of work to come.
 */
final class NodeHistory {
  /** The weight of the latest CPU figure against the running mean. */
  private static final double LATEST = 0.1;

  /**
   * Work comes in bursts, so each page reserved beyond the usual adds more than its mean CPU load.
   */
  private static final double BURST = 1.5;

  private double cpu;
  private double disk;
  private double reservedPages;
  private double otherPages;

  /**
   * Adds the node's present figures to the means, and returns the node's outlook.
   *
   * @param weight the weight of the present figures in the running means
   * @param loadPerPage the CPU utilization that comes with each reserved page
   */
  NodeOutlook update(NodeView node, double weight, double loadPerPage) {
    cpu += weight * (node.cpu() - cpu);
    disk += weight * (node.disk() - disk);
    reservedPages += weight * (node.reservedPages() - reservedPages);

    // Memory that is neither free nor reserved belongs to transactions, streams, or a query that
    // has ended since the report. The figure falls faster than it rises, to forget such queries
    // soon.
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
        unreserved - (int) otherPages,
        otherPages,
        node.reservablePages());
  }
}
