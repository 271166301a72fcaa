package snsim.experiment.verdict;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import snsim.experiment.results.Estimate;
import snsim.experiment.statistics.ObservedMean;
import snsim.experiment.statistics.Sample;
import snsim.experiment.totals.FollowedRequests;
import snsim.node.meter.Counter;

/** Gathers what the replications show of one class in one interval, and gives the verdict. */
public final class ClassEvidence {
  /** Below this many requests, their times must vary little for the mean to be an answer. */
  private static final int AMPLE_SAMPLES = 30;

  private static final double NARROW = 0.25;
  private static final int LEAST_SLICES = 5;
  private static final double LEAST_INDEPENDENT = 10;
  private static final double MOST_UNFINISHED = 0.01;

  private final ResponseTimes times = new ResponseTimes();
  private final Map<Doubt, Integer> raised = new EnumMap<>(Doubt.class);
  private Congestion congestion = Congestion.NONE;
  private boolean steadyInputs;
  private int replications;
  private int filledSlices;
  private long leftOver;
  private double loadSum;
  private double memorySpans;
  private QueueMemory longestMemory = QueueMemory.UNKNOWN;
  private double chanceDelaySeconds;

  /** Adds a replication. */
  public void add(FollowedRequests requests, Symptoms symptoms) {
    times.add(requests);
    boolean firstOverload =
        raised.merge(symptoms.doubt(), 1, Integer::sum) == 1 && symptoms.doubt() == Doubt.OVERLOAD;
    if (firstOverload || congestion.obstacle() == null) {
      congestion = symptoms.congestion();
    }
    replications++;
    steadyInputs = symptoms.steadyInputs();
    filledSlices += requests.filledSlices();
    leftOver += requests.leftOver();
    loadSum += symptoms.memory().utilization();
    memorySpans += symptoms.memory().spans();
    longestMemory =
        symptoms.memory().spans() < longestMemory.spans() ? symptoms.memory() : longestMemory;
    chanceDelaySeconds = Math.max(chanceDelaySeconds, symptoms.chanceDelaySeconds());
  }

  /** Returns the requests and their times. */
  public ResponseTimes times() {
    return times;
  }

  /** Estimates the mean response time in seconds. */
  public Estimate mean() {
    Estimate mean = times.mean(load(), chanceDelaySeconds);
    return replications == 1 && filledSlices < LEAST_SLICES ? Estimate.of(mean.mean()) : mean;
  }

  /** Estimates a percentile of the response time in seconds. */
  public Estimate percentile(double percent) {
    Estimate percentile = times.percentile(percent, load());
    return Double.isNaN(mean().ci95()) ? Estimate.of(percentile.mean()) : percentile;
  }

  /** Observes the mean response time, unless all requests fall in one observation. */
  public ObservedMean observed() {
    return new ObservedMean(filledSlices < 2 ? Sample.EMPTY : times.sample(), times.overTime());
  }

  /** Whether the true mean may be any amount longer, because requests piled up or never ended. */
  public boolean isCutShort() {
    return timesRaised(Doubt.OVERLOAD) > 0 || hasManyUnfinished();
  }

  private boolean hasManyUnfinished() {
    return leftOver > 0 || times.unfinishedShare() > MOST_UNFINISHED;
  }

  /** Returns the gravest doubt about the class's figures. */
  public Doubt doubt() {
    if (timesRaised(Doubt.NO_LOAD) == replications) {
      return Doubt.NO_LOAD;
    }
    if (mostRaised(Doubt.OVERLOAD)) {
      return Doubt.OVERLOAD;
    }
    Estimate mean = mean();
    long completed = times.count(Counter.COMPLETED);
    if (completed < ResponseTimes.LEAST_SAMPLES) {
      if (times.count(Counter.CANCELLED) > completed) {
        return Doubt.CANCELLED;
      }
      boolean stuck = times.count(Counter.IN_FLIGHT) + leftOver > 0;
      return stuck && !congestion.servedFirst().isEmpty() ? Doubt.STARVED : Doubt.FEW_REQUESTS;
    }
    if (timesRaised(Doubt.OVERLOAD) > 0) {
      return Doubt.SOMETIMES_OVERLOADED;
    }
    if (hasManyUnfinished()) {
      return Doubt.UNFINISHED;
    }
    if (Double.isNaN(mean.ci95())) {
      return Doubt.FEW_SLICES;
    }
    return times.count() < AMPLE_SAMPLES && !mean.isWithin(NARROW)
        ? Doubt.FEW_REQUESTS
        : unsteadiness(mean);
  }

  private Doubt unsteadiness(Estimate mean) {
    for (Doubt plain : List.of(Doubt.RAMP, Doubt.COLD_BUFFERS, Doubt.FEW_CYCLES)) {
      if (mostRaised(plain)) {
        return plain;
      }
    }
    boolean tooShort = memorySpans < QueueMemory.LEAST_SPANS;
    Doubt observed = observedUnsteadiness(mean);
    // A long memory explains what was observed, unless the run is still on its way or requests pile
    // up elsewhere.
    boolean otherCause =
        observed == Doubt.DRAINING
            || (observed == Doubt.BACKLOG_TREND
                && longestMemory.doubt() == Doubt.OVERLAPPING_REQUESTS)
            || (observed != Doubt.NONE && congestion.waiting() > 0);
    return tooShort && !otherCause ? longestMemory.doubt() : observed;
  }

  private Doubt observedUnsteadiness(Estimate mean) {
    for (Doubt trend :
        List.of(Doubt.HIT_RATE_TREND, Doubt.BACKLOG_TREND, Doubt.DRAINING, Doubt.RESPONSE_TREND)) {
      if (mostRaised(trend)) {
        return trend;
      }
    }
    if (!steadyInputs) {
      return Doubt.NONE;
    }
    if (replications > 1) {
      return replicationsStartAlike() ? Doubt.RESPONSE_TREND : Doubt.NONE;
    }
    boolean correlated =
        times.sample().independentObservations() < Math.min(LEAST_INDEPENDENT, filledSlices / 3.0);
    return correlated && !mean.isWithin(2 * PhaseCheck.NEGLIGIBLE) ? Doubt.CORRELATED : Doubt.NONE;
  }

  /**
   * A warm-up that is too short biases every replication alike, so their interval cannot show it.
   * It shows as a trend in their average over time, or as a start that lies far from the rest.
   */
  private boolean replicationsStartAlike() {
    Sample overTime = times.overTime();
    double[] parts = overTime.values();
    double notable = PhaseCheck.NEGLIGIBLE * overTime.mean();
    Sample rest = new Sample(Arrays.copyOfRange(parts, parts.length / 4, parts.length));
    for (int first = 1; first <= parts.length / 4; first++) {
      double gap = Math.abs(new Sample(Arrays.copyOf(parts, first)).mean() - rest.mean());
      double chance = rest.deviation() * Math.sqrt(1.0 / first + 1.0 / rest.values().length);
      if (gap > 5 * chance && gap * first / parts.length > notable) {
        return true;
      }
    }
    return Math.abs(overTime.trend()) > 2 * notable;
  }

  /** Returns how many times as long the interval should be, to have twice what a verdict needs. */
  double lengthNeeded() {
    double forSamples = AMPLE_SAMPLES / Math.max(1.0, (double) times.count());
    double forLoad = QueueMemory.LEAST_SPANS / memorySpans;
    boolean serial = replications == 1 && times.count() >= AMPLE_SAMPLES;
    // A short run overstates its own independence, hence the further factor.
    double forSwings =
        serial ? 2 * LEAST_INDEPENDENT / Math.max(1, times.sample().independentObservations()) : 0;
    return 2 * Math.max(Math.max(1, forSamples), Math.max(forLoad, forSwings));
  }

  Congestion congestion() {
    return congestion;
  }

  long leftOver() {
    return leftOver;
  }

  double load() {
    return loadSum / replications;
  }

  String longClass() {
    return longestMemory.longClass();
  }

  private boolean mostRaised(Doubt doubt) {
    return 2 * timesRaised(doubt) >= replications;
  }

  private int timesRaised(Doubt doubt) {
    return raised.getOrDefault(doubt, 0);
  }
}
