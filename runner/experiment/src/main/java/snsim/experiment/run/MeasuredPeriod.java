package snsim.experiment.run;

import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import snsim.experiment.statistics.MserWarmupRule;
import snsim.experiment.totals.CumulativeTotals;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MeasuredInterval;
import snsim.experiment.totals.TotalsHistory;
import snsim.experiment.verdict.ClassEvidence;
import snsim.experiment.verdict.Doubt;
import snsim.experiment.verdict.PhaseCheck;
import snsim.kernel.Time;
import snsim.workload.scenario.RunSettings;
import snsim.workload.scenario.Scenario;

/**
 * Decides where a run's slices of time end, where its warm-up ends and when it has run long enough.
 * It looks only at the totals at those times, so it decides alike however the run is partitioned or
 * watched.
 */
final class MeasuredPeriod {
  private static final int SLICES = TotalsHistory.BATCHES * MserWarmupRule.BATCH;
  private static final int LEAST_WARMUP_SLICES = 4;
  private static final int MOST_WARMUP_SLICES = 50;

  /** An automatic warm-up is looked for after one duration, then two, up to this many. */
  private static final int MOST_TRIALS = 4;

  /** Without run.max-duration, a period grows to at most this many durations. */
  private static final int DEFAULT_EXTENSION = 32;

  /**
   * Without run.max-duration, an automatic warm-up may last this many durations, and longer while
   * it is cheap.
   */
  private static final int SURE_WARMUP_DURATIONS = 4;

  private static final long MOST_WARMUP_EVENTS = 20_000_000;
  private static final int MOST_WARMUP_DURATIONS = 1000;

  /** The follow-up changes the interval a little, so a run aims a little below its precision. */
  private static final double PRECISION_MARGIN = 0.95;

  private final Scenario scenario;
  private final RunSettings run;
  private final TotalsHistory history;
  private final NavigableSet<Long> upcoming = new TreeSet<>();
  private long startNanos = Time.NEVER;
  private long endNanos;
  private boolean warmingUp;

  MeasuredPeriod(Scenario scenario, TotalsHistory history) {
    this.scenario = scenario;
    run = scenario.run();
    warmingUp = run.autoWarmup();
    this.history = history;
    if (!run.autoWarmup()) {
      startNanos = run.warmupNanos();
      double slices = Math.ceil((double) SLICES * startNanos / run.durationNanos());
      extend(startNanos, (int) Math.max(LEAST_WARMUP_SLICES, Math.min(MOST_WARMUP_SLICES, slices)));
    }
    extend(run.durationNanos(), SLICES);
  }

  /** Returns when the warm-up ends; never, while an automatic one is undecided. */
  long startNanos() {
    return startNanos;
  }

  /** Returns when the run ends, as far as is known. */
  long endNanos() {
    return endNanos;
  }

  /** Returns the first edge of a slice after the given time. */
  long nextEdge(long nowNanos) {
    return Objects.requireNonNullElse(upcoming.higher(nowNanos), Time.NEVER);
  }

  /**
   * Called once the history has an edge at the planned end. Puts the end off, if the warm-up or the
   * precision needs more time.
   *
   * @param events how many the run has handled so far
   */
  void reachedEnd(long events) {
    long now = endNanos;
    upcoming.clear();
    if (startNanos == Time.NEVER) {
      findWarmup();
    }
    if (endNanos == now && warmingUp) {
      warmingUp = mayWarmUpLonger(events) && stillSettling();
      if (warmingUp) {
        startAgain();
      }
    }
    if (endNanos == now && !preciseEnough()) {
      lengthen();
    }
  }

  private void findWarmup() {
    List<CumulativeTotals> edges = history.between(0, endNanos);
    List<IntervalTotals> batches =
        history.divide(0, endNanos, (edges.size() - 1) / MserWarmupRule.BATCH);
    int skipped = truncation(batches);
    // MSER's choice is trusted only if it lies in the first half of the run.
    boolean found = skipped <= batches.size() / 2;
    if (!found && endNanos / MOST_TRIALS < run.durationNanos()) {
      extend(run.durationNanos(), SLICES);
      return;
    }

    // If more than one duration has passed since the warm-up ended, only the last one is measured.
    int first = Math.max(skipped * MserWarmupRule.BATCH, edges.size() - 1 - SLICES);
    startNanos = edges.get(first).timeNanos();
    extend(startNanos + run.durationNanos() - endNanos, SLICES - (edges.size() - 1 - first));
  }

  /** Returns the longest warm-up that any class's mean response time asks for, in batches. */
  private int truncation(List<IntervalTotals> batches) {
    return IntStream.range(0, history.classes())
        .mapToObj(each -> batches.stream().mapToDouble(batch -> batch.meanResponseSeconds(each)))
        .mapToInt(means -> MserWarmupRule.truncation(means.toArray()))
        .max()
        .orElse(0);
  }

  private boolean mayWarmUpLonger(long events) {
    // Waiting would only use up a trace, which has no steady state to wait for.
    if (scenario.classes().stream().anyMatch(each -> each.arrivals().trace() != null)
        || endNanos >= Time.LIMIT / 4) {
      return false;
    }
    if (run.maxDurationNanos() != null) {
      return endNanos < run.maxDurationNanos();
    }
    double durations = (double) startNanos / (double) run.durationNanos();
    return durations < SURE_WARMUP_DURATIONS
        || (events < MOST_WARMUP_EVENTS && durations < MOST_WARMUP_DURATIONS);
  }

  private boolean stillSettling() {
    MeasuredInterval measured = history.measure(startNanos, endNanos, List.of());
    PhaseCheck check = new PhaseCheck(scenario, false, history, startNanos, endNanos);
    List<Doubt> doubts =
        IntStream.range(0, history.classes())
            .mapToObj(each -> check.symptoms(each, measured).doubt())
            .toList();
    // Beside an overload, nothing settles.
    return !doubts.contains(Doubt.OVERLOAD) && doubts.stream().anyMatch(Doubt::needsWarmup);
  }

  /**
   * Counts all the time so far as warm-up, adds about half as much again, and measures after that.
   */
  private void startAgain() {
    for (int halving = 0; halving < 3; halving++) {
      history.mergeSlices(startNanos);
    }
    long wait = endNanos / 2 / run.durationNanos() * run.durationNanos();
    extend(wait, wait == 0 ? 0 : LEAST_WARMUP_SLICES);
    startNanos = endNanos;
    extend(run.durationNanos(), SLICES);
  }

  private boolean preciseEnough() {
    Double precision = run.precision();
    if (precision == null) {
      return true;
    }
    MeasuredInterval measured = history.measure(startNanos, endNanos, List.of());
    PhaseCheck check = new PhaseCheck(scenario, false, history, startNanos, endNanos);
    for (int each = 0; each < history.classes(); each++) {
      ClassEvidence evidence = new ClassEvidence();
      evidence.add(measured.requests().get(each), check.symptoms(each, measured));
      Doubt doubt = evidence.doubt();
      boolean wide = !evidence.mean().isWithin(PRECISION_MARGIN * precision);
      if (doubt.needsLength() || (wide && doubt.improvesWithLength())) {
        return false;
      }
    }
    return true;
  }

  /** Doubles the period. Its slices double too, so that there are never more of them. */
  private void lengthen() {
    long length = endNanos - startNanos;
    long limit =
        Objects.requireNonNullElse(
            run.maxDurationNanos(), (long) ((double) DEFAULT_EXTENSION * run.durationNanos()));
    long extra = Math.min(length, Math.min(limit - length, Time.LIMIT - endNanos));
    if (extra > 0) {
      history.mergeSlices(startNanos);
      extend(extra, (int) Math.ceil(SLICES / 2.0 * extra / length));
    }
  }

  private void extend(long nanos, int slices) {
    for (int slice = 1; slice <= slices; slice++) {
      upcoming.add(endNanos + nanos / slices * slice + nanos % slices * slice / slices);
    }
    endNanos += nanos;
  }
}
