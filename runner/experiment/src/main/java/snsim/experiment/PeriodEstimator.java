package snsim.experiment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import snsim.experiment.PeriodObservations.ClassObservations;
import snsim.experiment.diagnosis.ScenarioTraits;
import snsim.experiment.diagnosis.WaitAnalysis;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PlanResult;
import snsim.experiment.results.Settling;
import snsim.experiment.results.Status;
import snsim.experiment.run.CheckedInterval;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MeasuredInterval;
import snsim.experiment.totals.WaitTotals;
import snsim.experiment.verdict.ClassEvidence;
import snsim.experiment.verdict.ClassVerdict;
import snsim.experiment.verdict.Doubt;
import snsim.experiment.verdict.ResponseTimes;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Scenario;

/**
 * Gathers one period of a point from its replications, in their order, and estimates every declared
 * figure for it.
 */
final class PeriodEstimator {

  private final List<IntervalTotals> totals = new ArrayList<>();
  private final List<IntervalTotals> countedTotals = new ArrayList<>();
  private final List<ClassEvidence> evidence = new ArrayList<>();
  private final List<List<PlanResult>> plansByReplication = new ArrayList<>();
  private final Map<Integer, SettlingEvidence> settling = new TreeMap<>();
  private final List<PeriodEstimator> phases;
  private List<IntervalTotals> batches = List.of();
  private WaitTotals waits = WaitTotals.NONE;
  private @Nullable ScenarioTraits traits;
  private long fromNanos = Time.NEVER;
  private long toNanos;

  /** Takes the estimators of the period's phases, which fill as this one does; none for a phase. */
  PeriodEstimator(List<PeriodEstimator> phases) {
    this.phases = phases;
  }

  /**
   * Adds a replication.
   *
   * @param counted the totals that the plain counts come from: the whole run's, or a phase's own
   */
  void add(CheckedInterval checked, IntervalTotals counted) {
    MeasuredInterval interval = checked.interval();
    totals.add(interval.total());
    countedTotals.add(counted);
    waits = waits.plus(checked.waits());
    traits = checked.traits();
    while (evidence.size() < interval.requests().size()) {
      evidence.add(new ClassEvidence());
    }
    for (int each = 0; each < evidence.size(); each++) {
      evidence.get(each).add(interval.requests().get(each), checked.symptoms().get(each));
    }
    plansByReplication.add(interval.plans());
    batches = plus(batches, interval.batches());
    fromNanos = Math.min(fromNanos, interval.fromNanos());
    toNanos = Math.max(toNanos, interval.toNanos());
  }

  /** Adds how each class settled in a replication of a phase. */
  void addSettling(List<Settling> byClass) {
    for (int each = 0; each < byClass.size(); each++) {
      settlingOf(each).add(byClass.get(each));
    }
  }

  private SettlingEvidence settlingOf(int workloadClass) {
    return settling.computeIfAbsent(workloadClass, each -> new SettlingEvidence());
  }

  /**
   * A replication that was cut into another number of batches takes the place of the earlier ones.
   */
  private static List<IntervalTotals> plus(List<IntervalTotals> sums, List<IntervalTotals> more) {
    return sums.size() == more.size()
        ? IntStream.range(0, sums.size()).mapToObj(i -> sums.get(i).plus(more.get(i))).toList()
        : more;
  }

  /** Returns what the figures are estimated from. */
  PeriodObservations observations() {
    List<ClassObservations> classes = new ArrayList<>();
    for (ClassEvidence each : evidence) {
      classes.add(
          new ClassObservations(
              each.observed(),
              each.isCutShort(),
              plans(classes.size()),
              settlingOf(classes.size()).times()));
    }
    return new PeriodObservations(List.copyOf(totals), batches, classes);
  }

  private List<PlanResult> plans(int workloadClass) {
    return plansByReplication.stream().map(plans -> plans.get(workloadClass)).toList();
  }

  /**
   * Judges each class.
   *
   * @param inherited gives the doubt about a class that the period's own evidence leaves open
   */
  List<ClassVerdict> judge(
      Scenario scenario, ClassVerdict.JudgedSpan span, IntFunction<Doubt> inherited) {
    List<Doubt> doubts = evidence.stream().map(ClassEvidence::doubt).toList();
    List<ClassVerdict> verdicts = new ArrayList<>();
    for (int each = 0; each < evidence.size(); each++) {
      Doubt doubt = doubts.get(each) == Doubt.NONE ? inherited.apply(each) : doubts.get(each);
      if (doubts.contains(Doubt.OVERLOAD) && doubt.followsFromOverload()) {
        doubt = Doubt.BESIDE_OVERLOAD;
      }
      verdicts.add(
          new ClassVerdict(doubt, evidence.get(each), scenario, each, totals.get(0).nanos(), span));
    }
    return verdicts;
  }

  /** Estimates from each replication, or from each batch if there is only one replication. */
  private Estimate observe(Figure figure, int workloadClass) {
    if (totals.size() > 1) {
      return IntervalTotals.observe(totals, figure, workloadClass).estimate();
    }
    Estimate plain = IntervalTotals.observe(batches, figure, workloadClass).inSeries().estimate();
    if (phases.size() < 2) {
      return plain;
    }
    // The differences between phases are not due to chance, so each phase adds only its own error.
    double squares = 0;
    for (PeriodEstimator phase : phases) {
      double weight = (double) (phase.toNanos - phase.fromNanos) / (double) (toNanos - fromNanos);
      double error = weight * phase.observe(figure, workloadClass).ci95();
      squares += error * error;
    }
    return Double.isNaN(squares) ? plain : new Estimate(plain.mean(), Math.sqrt(squares));
  }

  /** Estimates the figures, given the verdict on each class. */
  Period estimate(List<ClassVerdict> verdicts) {
    Map<Figure, Estimate> machine = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.of(Scope.MACHINE)) {
      machine.put(figure, observe(figure, IntervalTotals.NO_CLASS));
    }
    List<ClassResult> classes = verdicts.stream().map(this::classResult).toList();
    Diagnosis diagnosis =
        traits == null ? Diagnosis.NONE : new WaitAnalysis(waits, traits).diagnosis();
    return new Period(Time.seconds(fromNanos), Time.seconds(toNanos), classes, machine, diagnosis);
  }

  /** A saturated class gets no response times, because they would only tell when the run ended. */
  private ClassResult classResult(ClassVerdict verdict) {
    int index = verdict.index();
    boolean saturated = verdict.status() == Status.SATURATED;
    Estimate response = saturated ? Estimate.NONE : verdict.evidence().mean();
    ResponseTimes times = verdict.evidence().times();
    Map<Figure, Estimate> figures = new EnumMap<>(Figure.class);
    for (Figure figure : Figure.of(Scope.CLASS, Scope.PHASE)) {
      Estimate estimate =
          switch (figure.combination) {
            case COUNT, COUNT_AT_END -> Estimate.of(sum(countedTotals, figure, index));
            case FOLLOWED_COUNT ->
                Estimate.of(
                    saturated
                        ? unfollowed(figure.counter(0), index)
                        : (double) times.count(figure.counter(0)));
            case FOLLOWED_SHARE ->
                Estimate.of((double) times.count(figure.counter(0)) / (double) times.count());
            case PER_REQUEST, RATIO, SHARE -> Estimate.of(ratio(figure, index));
            case HELD_SHARE ->
                verdict.scenario().run().windowNanos() == null
                    ? Estimate.NONE
                    : Estimate.of(ratio(figure, index));
            case RESPONSE_MEAN -> response;
            case PERCENTILE ->
                saturated ? Estimate.NONE : verdict.evidence().percentile(figure.percentile());
            case WAITING_TIME, WORKING_TIME ->
                response.exists()
                    ? Estimate.of(timePart(figure, index, response.mean()))
                    : Estimate.NONE;
            case SETTLING -> settlingOf(index).times().estimate();
            case RATE -> withoutEmptyInterval(observe(figure, index));
            case UTILIZATION, LEVEL, SLOWDOWNS, HELD_MESSAGES, PAGE_BANDWIDTH, BYTE_BANDWIDTH ->
                observe(figure, index);
          };
      figures.put(figure, estimate);
    }
    PlanResult plan = PlanResult.commonest(plans(index));
    return new ClassResult(
        verdict.name(), verdict.status(), figures, plan, settlingOf(index).reason());
  }

  /** That nothing happened in a period does not show that the rate is exactly 0. */
  private static Estimate withoutEmptyInterval(Estimate rate) {
    return rate.mean() == 0 ? Estimate.of(0) : rate;
  }

  /** A saturated class is not followed up, so its counts are those of the period itself. */
  private double unfollowed(Counter counter, int index) {
    return Math.max(
        0, totals.stream().mapToLong(total -> (long) total.count(index, counter)).sum());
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
