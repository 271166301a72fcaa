package snsim.workload.cost;

import java.util.List;

/**
 * Che's approximation of a least-recently-used cache: a page stays for a fixed time after its last
 * use, which is just long enough to keep the cache full.
 *
 * @param keepingTime that fixed time, in the unit of the rates; infinite if everything fits
 */
public record Lru(double keepingTime) {
  private static final int HALVINGS = 60;

  /** Pages that are equally popular, and how often any of them is used. */
  public record Pages(double count, double rate) {}

  /** Returns the cache that has so many frames for the given pages. */
  public static Lru of(double frames, List<Pages> groups) {
    if (frames <= 0) {
      return new Lru(0);
    }
    if (new Lru(Double.POSITIVE_INFINITY).held(groups) <= frames) {
      return new Lru(Double.POSITIVE_INFINITY);
    }
    double low = 1e-20;
    double high = 1e30;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double middle = Math.sqrt(low * high);
      if (new Lru(middle).held(groups) < frames) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return new Lru(low);
  }

  /** Returns the chance that a use of one of the pages finds it in the cache. */
  public double hitRate(Pages pages) {
    return pages.rate > 0 ? -StrictMath.expm1(-pages.rate / pages.count * keepingTime) : 0;
  }

  /** Returns how many of the pages the cache holds on average. */
  public double held(List<Pages> groups) {
    double held = 0;
    for (Pages pages : groups) {
      held += pages.count * hitRate(pages);
    }
    return held;
  }
}
