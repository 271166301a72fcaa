package snsim.experiment.totals;

import java.util.List;
import java.util.stream.Stream;
import snsim.experiment.statistics.Sample;

/**
 * What became of the requests of one class that arrived within an interval. A cancelled request
 * counts with its time until then, and an unfinished one with its time so far.
 *
 * @param unfinishedSeconds the part of the sum of all times that the unfinished requests make up
 * @param leftOver the requests that arrived before the interval, and are still unfinished
 * @param filledSlices how many of the observations in {@code times} have any requests
 * @param times the mean response time in seconds, observed in each slice of the interval
 * @param batches the response times in consecutive parts of the interval
 */
public record FollowedRequests(
    long completed,
    long cancelled,
    long unfinished,
    double unfinishedSeconds,
    long leftOver,
    int filledSlices,
    Sample times,
    List<Histogram> batches) {

  /** Returns how many requests there are. */
  public long count() {
    return completed + cancelled + unfinished;
  }

  /** Returns the sum of their times. */
  public double seconds() {
    return count() == 0 ? 0 : times.mean() * (double) count();
  }

  /**
   * Observes the times in groups of equally many requests, in place of slices of time. The requests
   * of a trace may all fall within a few slices, which would leave too few observations.
   *
   * @param first the number in the trace of the interval's first request
   */
  FollowedRequests inEqualGroups(RequestTimes trace, int first) {
    int groups = times.values().length;
    List<double[]> sums = Stream.generate(() -> new double[2]).limit(groups).toList();
    for (int i = 0; i < count(); i++) {
      double[] group = sums.get((int) ((long) i * groups / count()));
      boolean ended = trace.ended(first + i);
      group[0] +=
          ended
              ? Math.abs(trace.seconds()[first + i])
              : unfinishedSeconds / (double) Math.max(1, unfinished);
      group[1]++;
    }
    // The trace's times have fewer digits than the exact mean, so only their spread is taken.
    Sample grouped = Sample.ofRatio(sums, group -> group[0], group -> group[1]).inSeries();
    double correction = times.mean() - grouped.mean();
    return new FollowedRequests(
        completed,
        cancelled,
        unfinished,
        unfinishedSeconds,
        leftOver,
        (int) Math.min(groups, count()),
        grouped.map(i -> grouped.values()[i] + correction),
        batches);
  }
}
