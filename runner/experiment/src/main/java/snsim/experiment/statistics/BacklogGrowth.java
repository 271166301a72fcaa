package snsim.experiment.statistics;

/**
 * Tells a backlog that grows from one that wanders. A queue at exactly full load is a random walk,
 * which strays by about the square root of the number of arrivals; a stable one strays less.
 *
 * @param backlog the backlog at evenly spaced times, the first and last of a period among them
 * @param arrivals how many requests arrived in the period
 */
public record BacklogGrowth(double[] backlog, double arrivals) {
  /** A growth that a stable queue at 90% load seldom shows, however short the period. */
  private static final double LEAST_GROWTH = 30;

  /** Whether the evidence is enough for a verdict at the end of a run. */
  public boolean likely() {
    return exceeds(2) && steady(2, 0.1);
  }

  /** Whether the evidence is so strong that the rest of the run can be left out. */
  public boolean certain() {
    return exceeds(6) && steady(4, 0.15);
  }

  private boolean exceeds(double squareRoots) {
    return total() >= Math.max(LEAST_GROWTH, squareRoots * Math.sqrt(arrivals));
  }

  /**
   * Whether the backlog grew in every part of the period. In a system that is only filling up, it
   * grows at first and then levels off.
   */
  private boolean steady(int parts, double leastShare) {
    int steps = backlog.length - 1;
    for (int part = 0; part < parts; part++) {
      if (backlog[steps * (part + 1) / parts] - backlog[steps * part / parts]
          < leastShare * total()) {
        return false;
      }
    }
    return true;
  }

  private double total() {
    return backlog[backlog.length - 1] - backlog[0];
  }
}
