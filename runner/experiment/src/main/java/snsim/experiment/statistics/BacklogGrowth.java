package snsim.experiment.statistics;

/**
 * Tells a backlog that grows from one that wanders. A queue at exactly full load is a random walk,
 * which strays by about the square root of the number of arrivals; a stable one strays less.
 *
 * @param backlog the requests in flight at some times, the first and last of a period among them
 * @param arrived at the same times, how many requests had arrived since the run began
 */
public record BacklogGrowth(double[] backlog, double[] arrived) {
  /** Returns how many requests arrived in the period. */
  public double arrivals() {
    return arrived[arrived.length - 1] - arrived[0];
  }

  /** Returns by how many requests the backlog grew. It is negative if the backlog shrank. */
  public double total() {
    return backlog[backlog.length - 1] - backlog[0];
  }

  /** Whether the growth reaches both a number and a multiple of the arrivals' square root. */
  public boolean exceeds(double requests, double squareRoots) {
    return total() >= Math.max(requests, squareRoots * Math.sqrt(arrivals()));
  }

  /**
   * Whether each part of the period had some share of the growth, where the parts have equally many
   * arrivals. The backlog of a system that is only filling up levels off, and that of a passing
   * stall comes all at once.
   */
  public boolean steady(int parts, double leastShare) {
    int from = 0;
    for (int part = 1; part <= parts; part++) {
      int to = from;
      while (to + 1 < arrived.length && arrived[to + 1] <= arrived[0] + arrivals() * part / parts) {
        to++;
      }
      if (backlog[to] - backlog[from] < leastShare * total()) {
        return false;
      }
      from = to;
    }
    return true;
  }
}
