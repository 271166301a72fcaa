package snsim.experiment.run;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.HdrHistogram.AbstractHistogram;
import snsim.kernel.Time;

/**
 * Response times in HdrHistogram's buckets, to three significant digits. Only the buckets in use
 * are kept, because a run holds one histogram for each class and slice of time.
 *
 * @param nanos the least value of each bucket, ascending
 */
public record Histogram(long[] nanos, long[] counts) {
  private static final int DIGITS = 3;

  /** Adds histograms up. */
  static Histogram sum(List<Histogram> parts) {
    Builder builder = new Builder();
    for (Histogram part : parts) {
      for (int i = 0; i < part.nanos.length; i++) {
        builder.add(part.nanos[i], part.counts[i]);
      }
    }
    return builder.take();
  }

  /** Returns a function from a percentile to its seconds, which are the middle of a bucket. */
  public DoubleUnaryOperator percentiles() {
    AbstractHistogram full = new org.HdrHistogram.Histogram(DIGITS);
    for (int i = nanos.length - 1; i >= 0; i--) {
      full.recordValueWithCount(nanos[i], counts[i]);
    }
    return percent -> Time.seconds(full.medianEquivalentValue(full.getValueAtPercentile(percent)));
  }

  /** Collects response times, in any order. */
  static final class Builder {
    private final AbstractHistogram scale = new org.HdrHistogram.Histogram(DIGITS);
    private final Long2LongOpenHashMap buckets = new Long2LongOpenHashMap();

    void add(long valueNanos, long count) {
      buckets.addTo(scale.lowestEquivalentValue(valueNanos), count);
    }

    /** Returns what was collected, and starts afresh. */
    Histogram take() {
      long[] values = buckets.keySet().toLongArray();
      Arrays.sort(values);
      long[] amounts = new long[values.length];
      Arrays.setAll(amounts, i -> buckets.get(values[i]));
      buckets.clear();
      return new Histogram(values, amounts);
    }
  }
}
