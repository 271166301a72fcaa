package snsim.runner.statistics;

import java.util.Arrays;

/**
 * The marginal standard error rule (White, 1997): a warm-up ends where leaving out all that came
 * before makes the standard error of the rest smallest.
 */
public final class Mser {
  /** The observations that MSER-5 averages into one. */
  public static final int BATCH = 5;

  /** The last few means always agree well by chance, so they are never tried on their own. */
  private static final int LEAST_KEPT = 5;

  private Mser() {}

  /** Returns how many of the batch means to leave out. Of equal choices it takes the first. */
  public static int truncation(double[] means) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int skipped = 0; skipped <= means.length - LEAST_KEPT; skipped++) {
      int kept = means.length - skipped;
      double deviation = new Sample(Arrays.copyOfRange(means, skipped, means.length)).deviation();
      double error = deviation * deviation * (kept - 1) / kept / kept;
      if (error < least) {
        least = error;
        best = skipped;
      }
    }
    return best;
  }
}
