package snsim.experiment.results;

/**
 * A mean with the half-width of its 95% confidence interval.
 *
 * @param mean NaN if there were no samples
 * @param ci95 NaN if there were too few samples for an interval, or the figure never has one
 */
public record Estimate(double mean, double ci95) {
  /** The estimate from no samples. */
  public static final Estimate NONE = of(Double.NaN);

  /** Returns a value without an interval. */
  public static Estimate of(double mean) {
    return new Estimate(mean, Double.NaN);
  }

  /** Returns whether there is a mean. */
  public boolean exists() {
    return !Double.isNaN(mean);
  }

  /** Returns whether there is an interval, and its half-width is at most a fraction of the mean. */
  public boolean isWithin(double fraction) {
    return ci95 <= fraction * Math.abs(mean);
  }

  /** Returns whether there is an interval, and 0 lies outside it. */
  public boolean differsFromZero() {
    return ci95 < Math.abs(mean);
  }

  /** Multiplies by a positive constant, as a change of unit does. */
  public Estimate times(double factor) {
    return new Estimate(mean * factor, ci95 * factor);
  }

  /** Subtracts an estimate that is taken to be independent of this one. */
  public Estimate minus(Estimate other) {
    return new Estimate(mean - other.mean, StrictMath.hypot(ci95, other.ci95));
  }

  /** Divides by an estimate that is taken to be independent of this one. */
  public Estimate over(Estimate other) {
    double ratio = mean / other.mean;
    double spread = StrictMath.hypot(ci95, ratio * other.ci95) / other.mean;
    return new Estimate(ratio, Double.isFinite(ratio) ? spread : 0);
  }
}
