package snsim.experiment.statistics;

import java.util.Arrays;

/**
 * The interval of a mean whose observations follow each other in time, and so may be correlated.
 * The observations are gathered into a few long batches, whose means are nearly independent.
 */
final class BatchMeans {
  static final int BATCHES = 20;

  /** Fewer batches than this say nothing of their own correlation. */
  private static final int LEAST_TO_CORRELATE = 10;

  private static final double AMPLE_PER_BATCH = 4;
  private static final double MOST_CORRELATION = 0.8;

  /** A distance from the mean below this share of the greatest one is only rounding. */
  private static final double ROUNDING = 1e-9;

  private final double[] residuals;
  private final double[] batches;

  /** Takes each observation's distance from the mean. */
  BatchMeans(double[] residuals) {
    this.residuals = residuals;
    batches = sumInParts(residuals, Math.min(BATCHES, residuals.length));
  }

  /** Divides consecutive values into nearly equal parts, and returns the sum of each. */
  static double[] sumInParts(double[] values, int parts) {
    double[] sums = new double[parts];
    for (int i = 0; i < values.length; i++) {
      sums[(int) ((long) i * parts / values.length)] += values[i];
    }
    return sums;
  }

  /**
   * Returns the half-width of the 95% interval. Neighbouring batches that are still correlated
   * widen it, and so do few independent observations, through Student's quantile.
   */
  double halfWidth() {
    int count = batches.length;
    double squares = product(batches, 0);
    if (squares == 0) {
      return 0;
    }
    double correlation = 0;
    double independent = independentObservations();
    // Batches that each hold several independent observations are independent of each other.
    if (count >= LEAST_TO_CORRELATE && independent < AMPLE_PER_BATCH * count) {
      // The plain estimate from few batches is too low, by about (1 + 3r) / count.
      double unbiased = (product(batches, 1) / squares + 1.0 / count) / (1 - 3.0 / count);
      correlation = Math.max(0, Math.min(MOST_CORRELATION, unbiased));
    }
    int freedom = Math.min(count - 1, Math.max(2, (int) independent - 1));
    double variance = squares * count / (count - 1) * (1 + correlation);
    return Sample.quantile(freedom) * Math.sqrt(variance) / residuals.length;
  }

  /**
   * Returns how many independent observations these are worth: their number, divided by the sum of
   * their autocorrelations up to the first that is not positive. One that lies on the mean, as an
   * empty slice of time does, counts for nothing.
   */
  double independentObservations() {
    double noise = ROUNDING * Arrays.stream(residuals).map(Math::abs).max().orElse(0);
    double[] telling = Arrays.stream(residuals).filter(each -> Math.abs(each) > noise).toArray();
    double squares = product(telling, 0);
    double span = 1;
    for (int lag = 1; lag < telling.length / 2 && product(telling, lag) > 0; lag++) {
      span += 2 * product(telling, lag) / squares;
    }
    return telling.length / span;
  }

  /**
   * Returns by how much a straight line through the batches rises from the start to the end, or 0
   * if chance explains the slope. The slope must be twice what a 95% test would ask for, because
   * many figures of each run are tested.
   */
  double trend() {
    int count = batches.length;
    if (count < 4) {
      return 0;
    }
    double moment = 0;
    for (int i = 0; i < count; i++) {
      moment += (i - (count - 1) / 2.0) * batches[i];
    }
    double spread = count * (count * count - 1.0) / 12;
    double slope = moment / spread;
    double unexplained = Math.max(0, product(batches, 0) - slope * moment) / (count - 2);
    boolean clear =
        Math.abs(slope) > 2 * Sample.quantile(count - 2) * Math.sqrt(unexplained / spread);
    return clear ? slope * count * count / residuals.length : 0;
  }

  private static double product(double[] values, int lag) {
    double sum = 0;
    for (int i = lag; i < values.length; i++) {
      sum += values[i] * values[i - lag];
    }
    return sum;
  }
}
