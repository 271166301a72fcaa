package snsim.node.transaction;

import java.util.List;
import java.util.function.IntPredicate;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.Cycle;
import snsim.workload.scenario.Cycle.CyclePart;

/**
 * Draws the gaps between Poisson arrivals whose rate follows a cycle. They follow it exactly, and
 * the cycle itself costs no events.
 */
final class CyclicGaps {
  private final Cycle cycle;
  private final List<CyclePart> parts;

  /**
   * The integral of the factor from the start of a period to the start of each part, and beyond.
   */
  private final double[] areas;

  private final double crest;

  CyclicGaps(Cycle cycle) {
    this.cycle = cycle;
    parts = cycle.parts();
    areas = new double[parts.size() + 1];
    for (int i = 0; i < parts.size(); i++) {
      areas[i + 1] = areas[i] + (parts.get(i).endNanos() - startOf(i)) * parts.get(i).factor();
    }
    crest = cycle.waveAt(cycle.periodNanos() / 4.0);
  }

  /** Returns the time from now to the next arrival, given the mean gap at a factor of 1. */
  double next(long nowNanos, double meanNanos, RandomStream random) {
    double into = (double) Math.floorMod(nowNanos - cycle.offsetNanos(), cycle.periodNanos());
    if (areas[parts.size()] == 0) {
      return Double.POSITIVE_INFINITY;
    }
    if (cycle.swing() == null) {
      return Math.max(0, timeOf(areaAt(into) + random.exponential(meanNanos)) - into);
    }
    // Candidates come at the rate of the crest, and the wave keeps its share of them.
    double gap = 0;
    do {
      gap += random.exponential(meanNanos / crest);
    } while (gap < (double) Time.LIMIT && random.nextDouble() * crest >= cycle.waveAt(into + gap));
    return gap;
  }

  private double areaAt(double nanos) {
    int part = lastPartWhere(i -> startOf(i) <= nanos);
    return areas[part] + (nanos - startOf(part)) * parts.get(part).factor();
  }

  /** Returns when the integral of the factor reaches an area, which may be periods ahead. */
  private double timeOf(double area) {
    double rest = area % areas[parts.size()];
    double periods = Math.rint((area - rest) / areas[parts.size()]);
    int part = lastPartWhere(i -> areas[i] <= rest);
    return periods * (double) cycle.periodNanos()
        + startOf(part)
        + (rest - areas[part]) / parts.get(part).factor();
  }

  private int lastPartWhere(IntPredicate hasBegun) {
    int low = 0;
    int high = parts.size() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (hasBegun.test(middle)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private double startOf(int part) {
    return part == 0 ? 0 : parts.get(part - 1).endNanos();
  }
}
