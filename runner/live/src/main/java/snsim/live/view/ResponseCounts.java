package snsim.live.view;

import java.util.Arrays;

/**
 * How many of a class's requests have completed since time 0, by response time to within 1%. The
 * counts are cumulative and in one array, so that a percentile of any period takes one quick pass.
 * A run's own histograms are more exact, and would have to be merged for every poll.
 */
final class ResponseCounts {
  private static final double BUCKETS_PER_E = 64;

  /** The bucket of {@code counts[0]}. Only the range in use is kept. */
  private int first;

  private long[] counts = {};

  void add(long nanos) {
    int bucket = (int) Math.round(BUCKETS_PER_E * Math.log((double) Math.max(1, nanos)));
    if (counts.length == 0) {
      first = bucket;
    }
    if (bucket < first || bucket >= first + counts.length) {
      int least = Math.min(first, bucket);
      long[] wider = new long[Math.max(first + counts.length, bucket + 1) - least];
      System.arraycopy(counts, 0, wider, first - least, counts.length);
      counts = wider;
      first = least;
    }
    counts[bucket - first]++;
  }

  ResponseCounts copy() {
    ResponseCounts copy = new ResponseCounts();
    copy.first = first;
    copy.counts = counts.clone();
    return copy;
  }

  /** Returns the time within which a share of the requests since an earlier copy completed. */
  double quantileNanos(ResponseCounts earlier, double share) {
    long total = Arrays.stream(counts).sum() - Arrays.stream(earlier.counts).sum();
    // Without the allowance, rounding would turn 95% of 100 requests into 96.
    double rank = Math.ceil(share * (double) total - 1e-9);
    long seen = 0;
    for (int bucket = first; total > 0 && bucket < first + counts.length; bucket++) {
      seen += at(bucket) - earlier.at(bucket);
      if (seen >= rank) {
        return Math.exp(bucket / BUCKETS_PER_E);
      }
    }
    return Double.NaN;
  }

  private long at(int bucket) {
    return bucket >= first && bucket < first + counts.length ? counts[bucket - first] : 0;
  }
}
