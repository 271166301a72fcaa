package snsim.predict.demand;

import org.jspecify.annotations.Nullable;
import snsim.workload.scenario.TupleAccess;

/**
 * How accesses fall on some tuples or pages.
 *
 * @param access null for even accesses
 */
public record Popularity(@Nullable TupleAccess access, double items) {
  /** Returns the share of the accesses that goes to the most popular part of the items. */
  public double shareOf(double part) {
    if (access == null || part <= 0 || part >= 1) {
      return part;
    }
    double hot = access.hotTuples();
    return switch (access.pattern()) {
      case UNIFORM -> part;
      case HOT_SPOT ->
          part <= hot
              ? access.hotAccesses() * part / hot
              : 1 - (1 - access.hotAccesses()) * (1 - part) / (1 - hot);
      case ZIPF -> harmonic(part * items, access.skew()) / harmonic(items, access.skew());
    };
  }

  /** Returns the chance that two accesses go to the same item. */
  public double chanceOfMeeting() {
    double chance = 0;
    for (double from = 0; from < items; from = 2 * from + 1) {
      double to = Math.min(items, 2 * from + 1);
      double share = shareOf(to / items) - shareOf(from / items);
      chance += share * share / (to - from);
    }
    return chance;
  }

  /** Approximates the sum of 1/k^s, for k from 1 to {@code terms}, by an integral. */
  private static double harmonic(double terms, double s) {
    return Math.abs(s - 1) < 1e-9
        ? StrictMath.log(2 * terms + 1)
        : (StrictMath.pow(terms + 0.5, 1 - s) - StrictMath.pow(0.5, 1 - s)) / (1 - s);
  }
}
