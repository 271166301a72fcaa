package snsim.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Counts;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Period;
import snsim.experiment.results.Resource;
import snsim.experiment.results.ResponseTime;
import snsim.experiment.run.Completions;
import snsim.experiment.run.IntervalTotals;
import snsim.experiment.run.MeasuredInterval;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Time;
import snsim.node.meter.Counter;

/**
 * Gathers one period of a point from its replications, in their order, and estimates its figures.
 */
final class PeriodEstimator {
  private final List<String> classNames;
  private final List<IntervalTotals> totals = new ArrayList<>();
  private final Counts[] counts;
  private final Completions[] completions;
  private List<IntervalTotals> batches = List.of();
  private long fromNanos = Time.NEVER;
  private long toNanos;

  PeriodEstimator(List<String> classNames) {
    this.classNames = classNames;
    counts = new Counts[classNames.size()];
    completions = new Completions[classNames.size()];
    Arrays.fill(counts, Counts.ZERO);
    Arrays.fill(completions, Completions.NONE);
  }

  /** Adds a replication, with the counts of requests that are to be reported for it. */
  void add(MeasuredInterval stretch, List<Counts> requests) {
    totals.add(stretch.total());
    batches = stretch.batches();
    fromNanos = Math.min(fromNanos, stretch.fromNanos());
    toNanos = Math.max(toNanos, stretch.toNanos());
    for (int each = 0; each < counts.length; each++) {
      counts[each] = counts[each].plus(requests.get(each));
      completions[each] =
          Completions.sum(List.of(completions[each], stretch.completions().get(each)));
    }
  }

  /**
   * Observes a class's mean response time in each replication, or in each batch of the only one.
   */
  Sample responseTime(int workloadClass) {
    return IntervalTotals.responseTime(observations(), workloadClass);
  }

  /** Returns whether a class neither had nor completed a request within the period. */
  boolean idle(int workloadClass) {
    return counts[workloadClass].inFlight() == 0
        && sum(workloadClass, Counter.ARRIVED) + sum(workloadClass, Counter.COMPLETED) == 0;
  }

  /** Estimates the figures. A saturated system's response times depend on when it was stopped. */
  Period estimate(boolean saturated) {
    Map<Resource, Estimate> utilization = new EnumMap<>(Resource.class);
    for (Resource resource : Resource.values()) {
      utilization.put(resource, IntervalTotals.utilization(observations(), resource).estimate());
    }
    List<ClassResult> classes =
        IntStream.range(0, counts.length).mapToObj(each -> classResult(each, saturated)).toList();
    return new Period(
        Time.seconds(fromNanos),
        Time.seconds(toNanos),
        classes,
        utilization,
        Sample.ofRatio(observations(), IntervalTotals::versionPageNanos, IntervalTotals::nanos)
            .estimate());
  }

  private List<IntervalTotals> observations() {
    return totals.size() == 1 ? batches : totals;
  }

  private ClassResult classResult(int index, boolean saturated) {
    ClassSums sums = new ClassSums(counter -> sum(index, counter));
    long samples = (long) sum(index, Counter.COMPLETED);
    ResponseTime time =
        saturated || samples == 0 ? ResponseTime.NONE : responseTime(index, samples);
    Double mean = time.mean();
    return new ClassResult(
        classNames.get(index),
        counts[index],
        samples,
        time,
        IntervalTotals.throughput(observations(), index).estimate(),
        sums.figures(),
        mean == null ? Map.of() : sums.timeSpent(mean),
        completions[index].plan());
  }

  private ResponseTime responseTime(int index, long samples) {
    Estimate estimate = responseTime(index).estimate();
    double[] percentiles = completions[index].responseTimes().percentileSeconds(50, 95, 99);
    return new ResponseTime(
        estimate.mean(),
        samples < ClassResult.ENOUGH_SAMPLES ? null : estimate.ci95(),
        percentiles[0],
        percentiles[1],
        percentiles[2]);
  }

  private double sum(int workloadClass, Counter counter) {
    double sum = 0;
    for (IntervalTotals total : totals) {
      sum += total.count(workloadClass, counter);
    }
    return sum;
  }
}
