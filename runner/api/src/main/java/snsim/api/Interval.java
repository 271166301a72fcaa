package snsim.api;

import snsim.experiment.results.Estimate;

/**
 * A mean with the half-width of its 95% confidence interval. Either is NaN where summary.json has
 * null.
 */
public record Interval(double mean, double ci95) {
  /** Returns whether a value lies within the interval. */
  public boolean contains(double value) {
    return Math.abs(value - mean) <= ci95;
  }

  static Interval of(Estimate estimate) {
    return new Interval(estimate.mean(), estimate.ci95());
  }
}
