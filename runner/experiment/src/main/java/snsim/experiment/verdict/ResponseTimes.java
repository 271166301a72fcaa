package snsim.experiment.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.Estimate;
import snsim.experiment.statistics.Sample;
import snsim.experiment.totals.FollowedRequests;
import snsim.experiment.totals.Histogram;
import snsim.experiment.totals.TotalsHistory;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * Gathers one class's response times over the replications, and estimates their mean and
 * percentiles.
 */
public final class ResponseTimes {
  /** Below this many completed requests there is no interval. */
  public static final int LEAST_SAMPLES = 10;

  /** A percentile needs this many requests beyond it. */
  private static final double LEAST_IN_TAIL = 5;

  private static final double NORMAL_QUANTILE = 1.96;

  /** It would be 2 if the tail were as correlated as the median, but its bursts are shorter. */
  private static final double TAIL_MARGINS = 1.6;

  private static final double MOST_WIDENING = 3;
  private static final int PARTS = TotalsHistory.BATCHES;

  private record ReplicationSums(double seconds, double requests) {}

  private final List<ReplicationSums> sums = new ArrayList<>();
  private final double[] overTime = new double[PARTS];
  private List<Histogram> histograms = new ArrayList<>();
  private @Nullable Histogram pooled;
  private Sample firstRun = Sample.EMPTY;
  private long completed;
  private long cancelled;
  private long unfinished;
  private double unfinishedSeconds;

  /** Adds a replication. */
  void add(FollowedRequests requests) {
    pooled = null;
    if (sums.isEmpty()) {
      firstRun = requests.times();
      histograms = new ArrayList<>(requests.batches());
    } else {
      addHistogram(Histogram.sum(requests.batches()));
    }
    sums.add(new ReplicationSums(requests.seconds(), (double) requests.count()));
    completed += requests.completed();
    cancelled += requests.cancelled();
    unfinished += requests.unfinished();
    unfinishedSeconds += requests.unfinishedSeconds();
    if (requests.times().values().length >= PARTS) {
      double[] parts = requests.times().inParts(PARTS);
      Arrays.setAll(overTime, i -> overTime[i] + parts[i] * (double) requests.count());
    }
  }

  /** Returns how many of the requests met the fate that a counter stands for. */
  public long count(Counter fate) {
    return fate == Counter.COMPLETED
        ? completed
        : fate == Counter.CANCELLED ? cancelled : unfinished;
  }

  /** Returns how many requests there are. */
  public long count() {
    return completed + cancelled + unfinished;
  }

  /** Returns the greater of the unfinished requests' shares: of the requests, and of their time. */
  double unfinishedShare() {
    double ofTime = unfinishedSeconds / sample().mean() / (double) count();
    return Math.max((double) unfinished / (double) count(), ofTime > 0 ? ofTime : 0);
  }

  /** Observes the mean in each replication, or in each slice of time if there is only one. */
  public Sample sample() {
    return sums.size() == 1
        ? firstRun
        : Sample.ofRatio(sums, ReplicationSums::seconds, ReplicationSums::requests);
  }

  /** Returns the mean in consecutive parts of the period, over all replications. */
  Sample overTime() {
    return new Sample(overTime, true).map(i -> overTime[i] / (double) count());
  }

  /**
   * Estimates the mean.
   *
   * @param load the utilization of the resource that the requests queue for, or 0
   * @param chanceDelaySeconds a delay that may be too rare for any of the requests to have met it
   */
  Estimate mean(double load, double chanceDelaySeconds) {
    Estimate plain = sample().estimate();
    if (completed < LEAST_SAMPLES) {
      return completed == 0 ? Estimate.NONE : Estimate.of(plain.mean());
    }
    double unseen = 2 * chanceDelaySeconds / (double) count();
    return new Estimate(
        plain.mean(), Math.max(unseen, widened(plain.ci95(), skewScale(plain.mean()), load)));
  }

  /**
   * Estimates a percentile. The share of the requests above it has an interval as any mean does,
   * and the ends of that interval are looked up in the histogram.
   */
  Estimate percentile(double percent, double load) {
    if (completed == 0) {
      return Estimate.NONE;
    }
    double share = percent / 100;
    Histogram all = pooled();
    long nanos = all.quantileNanos(share);
    boolean constant = all.leastNanos() == all.greatestNanos();
    if (completed < LEAST_SAMPLES || (!constant && count() < samplesFor(percent))) {
      return Estimate.of(Time.seconds(nanos));
    }
    double variance = share * (1 - share);
    double margin = marginOfShareAbove(nanos, share);
    // The margin is applied to the odds, so that neither end can pass 0 or 1.
    double factor = StrictMath.exp(margin / variance);
    long low = all.lowerBoundNanos(1 / (1 + (1 - share) / share * factor));
    long high = all.upperBoundNanos(1 / (1 + (1 - share) / share / factor));
    double seconds = Time.seconds(nanos);
    double inTail = widened(tailWidth(all, share), seconds, load);
    return new Estimate(
        seconds, Math.max(inTail, Time.seconds(Math.max(high - nanos, nanos - low))));
  }

  /** Returns the half-width for the share of requests above a time, at least the binomial one. */
  private double marginOfShareAbove(long nanos, double share) {
    Sample above =
        Sample.ofRatio(
            histograms, part -> (double) part.countAbove(nanos), part -> (double) part.count());
    double observed = (sums.size() == 1 ? above.inSeries() : above).estimate().ci95();
    return Math.max(
        NORMAL_QUANTILE * Math.sqrt(share * (1 - share) / (double) count()),
        observed > 0 ? observed : 0);
  }

  /**
   * Slow requests come in bursts, and a run that had no large burst cannot show one in its
   * histogram. So a high percentile is at least as uncertain as it would be in an exponential tail,
   * with requests as correlated as they are around the median.
   */
  private double tailWidth(Histogram all, double share) {
    if (share <= 0.5) {
      return 0;
    }
    long median = all.quantileNanos(0.5);
    double scale =
        Time.seconds(all.quantileNanos(share) - median) / StrictMath.log(0.5 / (1 - share));
    return TAIL_MARGINS * scale * marginOfShareAbove(median, 0.5) / Math.sqrt(1 - share);
  }

  /** Returns how many requests a percentile needs for an interval. */
  static long samplesFor(double percent) {
    return Math.round(100 * LEAST_IN_TAIL / Math.min(percent, 100 - percent));
  }

  /**
   * Response times are skewed: a run that misses the rare long waits has both a low mean and a
   * narrow interval. So a single run's interval grows with its own width relative to a scale, and
   * more under a high load.
   */
  private double widened(double halfWidth, double scale, double load) {
    if (sums.size() > 1 || !(halfWidth > 0) || scale == 0) {
      return halfWidth;
    }
    return halfWidth * Math.min(MOST_WIDENING, 1 + (1 + 2.5 * load) * halfWidth / scale);
  }

  /**
   * Returns the scale for the mean. If all requests take a fixed time and only some wait as well,
   * the median lies well below the mean. Then only the wait is skewed, and the scale is that of the
   * wait.
   */
  private double skewScale(double mean) {
    Histogram all = pooled();
    double wait = mean - Time.seconds(all.leastNanos());
    double skew = (mean - Time.seconds(all.quantileNanos(0.5))) / wait;
    return wait > 0 && skew > 0 ? Math.min(mean, wait / (2 * skew)) : mean;
  }

  /** Replications take the place of the first one's batches, and share a few histograms in turn. */
  private void addHistogram(Histogram histogram) {
    if (sums.size() == 1) {
      histograms = new ArrayList<>(List.of(Histogram.sum(histograms)));
    }
    int part = sums.size() % PARTS;
    if (part == histograms.size()) {
      histograms.add(histogram);
    } else {
      histograms.set(part, Histogram.sum(List.of(histograms.get(part), histogram)));
    }
  }

  private Histogram pooled() {
    if (pooled == null) {
      pooled = Histogram.sum(histograms);
    }
    return pooled;
  }
}
