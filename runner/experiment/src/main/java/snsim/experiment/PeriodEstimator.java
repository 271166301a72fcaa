package snsim.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.run.Completions;
import snsim.experiment.run.IntervalTotals;
import snsim.experiment.run.MeasuredInterval;
import snsim.experiment.statistics.Sample;
import snsim.kernel.Time;

/**
 * Gathers one period of a point from its replications, in their order, and estimates every declared
 * figure for it.
 */
final class PeriodEstimator {
  private final List<String> classNames;
  private final List<IntervalTotals> totals = new ArrayList<>();
  private final List<IntervalTotals> countedTotals = new ArrayList<>();
  private List<Completions> completions;
  private List<IntervalTotals> batches = List.of();
  private long fromNanos = Time.NEVER;
  private long toNanos;

  PeriodEstimator(List<String> classNames) {
    this.classNames = classNames;
    completions = Collections.nCopies(classNames.size(), Completions.NONE);
  }

  /**
   * Adds a replication.
   *
   * @param counted the totals that the plain counts come from: the whole run's, or a phase's own
   */
  void add(MeasuredInterval interval, IntervalTotals counted) {
    totals.add(interval.total());
    countedTotals.add(counted);
    completions = Completions.sumByClass(List.of(completions, interval.completions()));
    batches = interval.batches();
    fromNanos = Math.min(fromNanos, interval.fromNanos());
    toNanos = Math.max(toNanos, interval.toNanos());
  }

  /** Observes a figure in each replication, or in each batch if there is only one replication. */
  Sample observe(Figure figure, int workloadClass) {
    return IntervalTotals.observe(totals.size() == 1 ? batches : totals, figure, workloadClass);
  }

  /** Returns whether a class had no request within the period, in any replication. */
  boolean idle(int workloadClass) {
    return totals.stream().allMatch(total -> total.idle(workloadClass));
  }

  /**
   * Estimates the figures. A saturated period gets no response times, because they would only tell
   * when the run was stopped.
   */
  Period estimate(boolean saturated) {
    Map<Figure, Estimate> machine = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.of(Scope.MACHINE)) {
      machine.put(figure, observe(figure, IntervalTotals.NO_CLASS).estimate());
    }
    List<ClassResult> classes =
        IntStream.range(0, classNames.size())
            .mapToObj(each -> classResult(each, saturated))
            .toList();
    return new Period(Time.seconds(fromNanos), Time.seconds(toNanos), classes, machine);
  }

  private ClassResult classResult(int index, boolean saturated) {
    Estimate response = saturated ? Estimate.NONE : observe(Figure.RESPONSE_TIME, index).estimate();
    boolean few = sum(totals, Figure.SAMPLES, index) < ClassResult.ENOUGH_SAMPLES;
    DoubleUnaryOperator percentiles =
        response.exists()
            ? completions.get(index).responseTimes().percentiles()
            : percent -> Double.NaN;
    Map<Figure, Estimate> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.of(Scope.CLASS)) {
      Estimate estimate =
          switch (figure.combination) {
            case COUNT, COUNT_AT_END -> Estimate.of(sum(countedTotals, figure, index));
            case PERIOD_COUNT -> Estimate.of(sum(totals, figure, index));
            case PER_REQUEST, RATIO, SHARE -> Estimate.of(ratio(figure, index));
            case RESPONSE_MEAN -> few ? Estimate.of(response.mean()) : response;
            case PERCENTILE -> Estimate.of(percentiles.applyAsDouble(figure.percentile()));
            case WAITING_TIME, WORKING_TIME ->
                response.exists()
                    ? Estimate.of(timePart(figure, index, response.mean()))
                    : Estimate.NONE;
            case RATE, UTILIZATION, LEVEL, SLOWDOWNS, PAGE_BANDWIDTH, BYTE_BANDWIDTH ->
                observe(figure, index).estimate();
          };
      figures.put(figure, estimate);
    }
    return new ClassResult(classNames.get(index), figures, completions.get(index).plan());
  }

  /**
   * Returns one part of the mean response time. The waits before a request starts are measured
   * directly. After that its parallel parts overlap, so the remaining time is shared in proportion
   * to the time of all those parts.
   */
  private double timePart(Figure part, int index, double meanSeconds) {
    double waiting = secondsPerRequest(Combination.WAITING_TIME, index);
    double working = secondsPerRequest(Combination.WORKING_TIME, index);
    // Requests still in flight at the period's end can make the waits exceed the mean.
    double waitScale = waiting > meanSeconds ? meanSeconds / waiting : 1;
    double workScale = working > 0 ? Math.max(0, meanSeconds - waiting) / working : 0;
    return Time.seconds(ratio(part, index))
        * (part.combination == Combination.WAITING_TIME ? waitScale : workScale);
  }

  private double secondsPerRequest(Combination kind, int index) {
    double seconds = 0;
    for (Figure part : Figure.TIME_PARTS) {
      seconds += part.combination == kind ? Time.seconds(ratio(part, index)) : 0;
    }
    return seconds;
  }

  /** Pools the replications, so that one with more requests weighs more. */
  private double ratio(Figure figure, int index) {
    double denominator = 0;
    for (IntervalTotals total : totals) {
      denominator += total.denominator(figure, index);
    }
    return denominator > 0 ? sum(totals, figure, index) / denominator : Double.NaN;
  }

  private static double sum(List<IntervalTotals> replications, Figure figure, int index) {
    double sum = 0;
    for (IntervalTotals total : replications) {
      sum += total.numerator(figure, index);
    }
    return sum;
  }
}
