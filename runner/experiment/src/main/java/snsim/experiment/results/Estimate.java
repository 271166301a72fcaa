package snsim.experiment.results;

import org.jspecify.annotations.Nullable;

/**
 * A mean with the half-width of its 95% confidence interval.
 *
 * @param mean null if there were no samples
 * @param ci95 null if there were too few for an interval
 */
public record Estimate(@Nullable Double mean, @Nullable Double ci95) {
  /** The estimate from no samples. */
  public static final Estimate NONE = new Estimate(null, null);

  /** Returns a figure that may be missing, as NaN if it is. */
  public static double orNaN(@Nullable Double figure) {
    return figure == null ? Double.NaN : figure;
  }

  /** Returns whether there is an interval, and it is no wider than a fraction of the mean. */
  public boolean isWithin(double fraction) {
    return mean != null && ci95 != null && ci95 <= fraction * Math.abs(mean);
  }

  /** Returns whether there is an interval, and 0 lies outside it. */
  public boolean differsFromZero() {
    return mean != null && ci95 != null && ci95 < Math.abs(mean);
  }
}
