package snsim.experiment.results;

import org.jspecify.annotations.Nullable;

/** A class's response times in seconds. All are null without samples, and in a saturated run. */
public record ResponseTime(
    @Nullable Double mean,
    @Nullable Double ci95,
    @Nullable Double p50,
    @Nullable Double p95,
    @Nullable Double p99) {
  /** The response time when there is none to give. */
  public static final ResponseTime NONE = new ResponseTime(null, null, null, null, null);

  /** Returns the mean and its interval. */
  public Estimate estimate() {
    return new Estimate(mean, ci95);
  }
}
