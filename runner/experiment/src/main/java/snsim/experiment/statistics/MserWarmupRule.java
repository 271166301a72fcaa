package snsim.experiment.statistics;

import java.util.Arrays;

/**
 * The marginal standard error rule (White, 1997): a warm-up ends where leaving out all that came
 * before makes the standard error of the rest smallest.
 */
public final class MserWarmupRule {
  /** The observations that MSER-5 averages into one. */
  public static final int BATCH = 5;

  /** The last few means always agree well by chance, so they are never tried on their own. */
  private static final int LEAST_KEPT = 5;

  private MserWarmupRule() {}

  /**
   * Returns how many of the batches to leave out. Of equal choices it takes the first.
   *
   * @param means NaN for a batch without observations
   */
  public static int truncation(double[] means) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int skipped = 0; skipped < means.length; skipped++) {
      double[] kept =
          Arrays.stream(means, skipped, means.length).filter(Double::isFinite).toArray();
      double deviation = new Sample(kept).deviation();
      double error = deviation * deviation * (kept.length - 1) / kept.length / kept.length;
      if (kept.length >= LEAST_KEPT && error < least) {
        least = error;
        best = skipped;
      }
    }
    return best;
  }
}
