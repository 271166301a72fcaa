package snsim.experiment.totals;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.HdrHistogram.AbstractHistogram;

/**
 * Response times in HdrHistogram's buckets, to three significant digits. Only the buckets in use
 * are kept, because a run holds one histogram for each class and slice of time.
 *
 * @param nanos the least value of each bucket, ascending
 * @param leastNanos the shortest time, exactly
 * @param greatestNanos the longest time, exactly
 */
public record Histogram(long[] nanos, long[] counts, long leastNanos, long greatestNanos) {
  /** No response times. */
  public static final Histogram EMPTY = new Builder().build();

  /** Never records a value. It only tells which bucket a value belongs to. */
  private static final AbstractHistogram SCALE = new org.HdrHistogram.Histogram(3);

  /** Adds histograms up. */
  public static Histogram sum(List<Histogram> parts) {
    Builder builder = new Builder();
    parts.forEach(builder::add);
    return builder.build();
  }

  /** Returns how many times there are. */
  public long count() {
    return Arrays.stream(counts).sum();
  }

  /** Returns how many times lie in buckets above that of the given one. */
  public long countAbove(long valueNanos) {
    long above = 0;
    for (int i = nanos.length - 1; i >= 0 && nanos[i] > valueNanos; i--) {
      above += counts[i];
    }
    return above;
  }

  /**
   * Returns the time that a share of the requests stay within. Of the times in its bucket it takes
   * the roundest, so that requests of exactly 5 s give 5 s, and never one outside those seen.
   */
  public long quantileNanos(double share) {
    long low = lowerBoundNanos(share);
    long high = upperBoundNanos(share);
    long middle = low + (high - low) / 2;
    long roundest = middle;
    for (long unit = 10; unit <= middle; unit *= 10) {
      long rounded = (middle + unit / 2) / unit * unit;
      if (rounded < low || rounded > high) {
        break;
      }
      roundest = rounded;
    }
    return roundest;
  }

  /** Returns the least that the quantile can be, for all that its bucket tells. */
  public long lowerBoundNanos(double share) {
    return Math.max(leastNanos, bucketOf(share));
  }

  /** Returns the most that the quantile can be, for all that its bucket tells. */
  public long upperBoundNanos(double share) {
    return Math.min(greatestNanos, SCALE.highestEquivalentValue(bucketOf(share)));
  }

  private long bucketOf(double share) {
    // Without the allowance, rounding would turn 95% of 100 requests into 96.
    double rank = Math.ceil(share * (double) count() - 1e-9);
    int bucket = 0;
    for (long seen = counts[0]; seen < rank && bucket + 1 < counts.length; seen += counts[bucket]) {
      bucket++;
    }
    return nanos[bucket];
  }

  /** Collects response times, in any order. */
  public static final class Builder {
    private final Long2LongOpenHashMap buckets = new Long2LongOpenHashMap(0);
    private long least = Long.MAX_VALUE;
    private long greatest;

    /** Adds a number of requests that all took the same time. */
    public void add(long valueNanos, long count) {
      buckets.addTo(SCALE.lowestEquivalentValue(valueNanos), count);
      least = Math.min(least, valueNanos);
      greatest = Math.max(greatest, valueNanos);
    }

    void add(Histogram other) {
      for (int i = 0; i < other.nanos.length; i++) {
        buckets.addTo(other.nanos[i], other.counts[i]);
      }
      least = Math.min(least, other.leastNanos);
      greatest = Math.max(greatest, other.greatestNanos);
    }

    /** Returns what was collected so far. */
    public Histogram build() {
      long[] values = buckets.keySet().toLongArray();
      Arrays.sort(values);
      long[] amounts = new long[values.length];
      Arrays.setAll(amounts, i -> buckets.get(values[i]));
      return new Histogram(values, amounts, least, greatest);
    }
  }
}
