package snsim.control.cost;

/**
 * How long the coordinator, the producers and the processors take when they work at the same time.
 */
public final class Overlap {
  private Overlap() {}

  /**
   * Returns a time between the longest part and the sum of all, since packets come in bursts and
   * the parts wait for one another. The time is the 3/2-norm of the parts; that exponent was fitted
   * to simulated joins.
   */
  public static double seconds(double first, double second, double third) {
    double sum = first * Math.sqrt(first) + second * Math.sqrt(second) + third * Math.sqrt(third);
    return StrictMath.cbrt(sum * sum);
  }

  /** Returns how long one node takes for its work, while its network link carries the tuples. */
  public static double withLink(double workSeconds, double linkSeconds) {
    return linkSeconds == 0 ? workSeconds : seconds(workSeconds, linkSeconds, 0);
  }
}
