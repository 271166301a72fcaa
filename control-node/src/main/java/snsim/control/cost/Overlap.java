package snsim.control.cost;

/** How long the parts of a pipeline take together. */
public final class Overlap {
  private Overlap() {}

  /**
   * Returns a time between the longest part and the sum of all, since packets come in bursts and
   * the parts wait for one another. It is their 3/2-norm, which was fitted to simulated joins.
   */
  public static double seconds(double first, double second, double third) {
    double sum = first * Math.sqrt(first) + second * Math.sqrt(second) + third * Math.sqrt(third);
    return StrictMath.cbrt(sum * sum);
  }
}
