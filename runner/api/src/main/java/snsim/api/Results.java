package snsim.api;

import java.util.List;
import java.util.Optional;
import snsim.api.output.SummaryJson;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination.Scope;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;

/** What a scenario's runs found. */
public final class Results {
  private final Summary summary;

  Results(Summary summary) {
    this.summary = summary;
  }

  /** Returns the points of the sweep in its order; one if there is no sweep. */
  public List<PointFigures> points() {
    return summary.points().stream().map(PointFigures::of).toList();
  }

  /**
   * Returns the measured period of a scenario without a sweep.
   *
   * @throws IllegalStateException if there are several points, or the run failed
   */
  public PeriodFigures measured() {
    if (summary.points().size() != 1) {
      throw new IllegalStateException(
          "the sweep has " + summary.points().size() + " points; pick one of points()");
    }
    return PeriodFigures.of(finished(0).measured());
  }

  /** Returns the declaration of every figure that {@link #figure(int, String)} can look up. */
  public static List<FigureDeclaration> declarations() {
    return Figure.of(Scope.CLASS, Scope.MACHINE, Scope.POINT, Scope.WINDOW, Scope.PHASE).stream()
        .map(FigureDeclaration::of)
        .toList();
  }

  /**
   * Looks up a figure of one point's measured period. A class's figure has the class's name in
   * front, as in {@code joins.deadlocks}; the others have none, as in {@code version_pool_pages}.
   *
   * @param point an index into {@link #points}
   * @throws IllegalArgumentException if there is no such point, class or figure
   * @throws IllegalStateException if the point's run failed
   */
  public Interval figure(int point, String name) {
    return Interval.of(finished(point).measured().named(name));
  }

  /**
   * Returns one class's status in a point's measured period: {@code ok}, {@code unsettled}, {@code
   * too-few-samples} or {@code saturated}. A class can be {@code ok} at a point that is not.
   *
   * @throws IllegalArgumentException if there is no such point or class
   * @throws IllegalStateException if the point's run failed
   */
  public String status(int point, String workloadClass) {
    return statusIn(finished(point).measured(), workloadClass);
  }

  /**
   * Returns one class's status in a phase, counted from 0, as {@link #status(int, String)} does.
   */
  public String status(int point, int phase, String workloadClass) {
    return statusIn(phase(point, phase), workloadClass);
  }

  /** Looks up a figure of one phase, counted from 0, as {@link #figure(int, String)} does. */
  public Interval figure(int point, int phase, String name) {
    return Interval.of(phase(point, phase).named(name));
  }

  /**
   * Returns where requests waited in a point's measured period, and the bottleneck.
   *
   * @throws IllegalArgumentException if there is no such point
   * @throws IllegalStateException if the point's run failed
   */
  public WaitFigures diagnosis(int point) {
    return WaitFigures.of(finished(point).measured().diagnosis());
  }

  /** Returns the diagnosis of one phase, counted from 0, as {@link #diagnosis(int)} does. */
  public WaitFigures diagnosis(int point, int phase) {
    return WaitFigures.of(phase(point, phase).diagnosis());
  }

  /**
   * Returns a class's three slowest requests at a point, the slowest first. Those that had not
   * ended with the run count with their age.
   *
   * @throws IllegalArgumentException if there is no such point or class
   * @throws IllegalStateException if the point's run failed
   */
  public List<RequestFigures> slowest(int point, String workloadClass) {
    statusIn(finished(point).measured(), workloadClass); // Refuses an unknown class.
    return finished(point).slowest(workloadClass).stream().map(RequestFigures::of).toList();
  }

  /** Returns the comparisons of the sweep's alternatives. */
  public List<Ranking> rankings() {
    return summary.comparisons().stream().map(Ranking::of).toList();
  }

  /**
   * Returns why a class has no {@code settling_time_s} in a phase, such as {@code saturated};
   * nothing if it has one.
   *
   * @throws IllegalArgumentException if there is no such point, phase or class
   */
  public Optional<String> whyNoSettlingTime(int point, int phase, String workloadClass) {
    String reason = classIn(phase(point, phase), workloadClass).whyNoSettlingTime();
    return Optional.of(reason).filter(each -> !each.isEmpty());
  }

  /** Returns the comparisons of the sweep's alternatives by their settling times in one phase. */
  public List<Ranking> settlingRankings(int phase) {
    return summary.settling().stream()
        .filter(each -> each.phase() == phase)
        .map(each -> Ranking.of(each.ranked()))
        .toList();
  }

  /** Returns the text of summary.json, which holds every figure. */
  public String summaryJson() {
    return SummaryJson.of(summary).indented();
  }

  private PointResult finished(int index) {
    PointResult point = pick(summary.points(), index, "point");
    if (point.status() == Status.FAILED) {
      throw new IllegalStateException("the run failed: " + String.join("; ", point.warnings()));
    }
    return point;
  }

  private static String statusIn(Period period, String name) {
    return classIn(period, name).status().key();
  }

  private static ClassResult classIn(Period period, String name) {
    List<String> names = period.classes().stream().map(ClassResult::name).toList();
    return period
        .workloadClass(name)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "no class is named '" + name + "'; there are " + names));
  }

  private Period phase(int point, int phase) {
    return pick(finished(point).phases(), phase, "phase");
  }

  private static <T> T pick(List<T> all, int index, String noun) {
    if (index < 0 || index >= all.size()) {
      throw new IllegalArgumentException(
          "there is no %s %s; they are numbered from 0 to %s"
              .formatted(noun, index, all.size() - 1));
    }
    return all.get(index);
  }
}
