package snsim.predict.demand;

import java.util.Arrays;

/**
 * The load that a request meets. The request's work depends on the load, through the policies'
 * choices, the buffer's contents and the disk arms' positions.
 *
 * @param throughputs by class
 * @param cpu each node's utilization, as the control node sees it
 * @param disk the same for each node's disks
 * @param reservedPages the mean working space that a query finds other queries holding on a node
 * @param allReservedPages the mean working space of all queries on a node, which the buffer must do
 *     without
 * @param scannedPages by relation, the pages that queries read of it in a second
 * @param inFlight the mean number of requests under way
 */
public record LoadConditions(
    double[] throughputs,
    double[] cpu,
    double[] disk,
    double reservedPages,
    double allReservedPages,
    double[] scannedPages,
    double inFlight) {

  /** Returns the conditions of a request that has the machine to itself. */
  public static LoadConditions idle(Platform platform) {
    double[] alike = new double[platform.scenario().workload().size()];
    Arrays.fill(alike, 1);
    double[] unused = new double[platform.nodes()];
    double[] unread = new double[platform.catalog().relations().size()];
    return new LoadConditions(alike, unused, unused, 0, 0, unread, 0);
  }

  /**
   * Returns the mean of two sets of conditions, which keeps a search for the steady state from
   * oscillating.
   */
  public LoadConditions halfwayTo(LoadConditions other) {
    return new LoadConditions(
        other.throughputs,
        mean(cpu, other.cpu),
        mean(disk, other.disk),
        (reservedPages + other.reservedPages) / 2,
        (allReservedPages + other.allReservedPages) / 2,
        other.scannedPages,
        (inFlight + other.inFlight) / 2);
  }

  private static double[] mean(double[] first, double[] second) {
    double[] mean = new double[first.length];
    for (int i = 0; i < mean.length; i++) {
      mean[i] = (first[i] + second[i]) / 2;
    }
    return mean;
  }
}
