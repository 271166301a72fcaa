package snsim.api;

import java.util.List;
import snsim.api.output.SummaryJson;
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
    PointResult point = summary.points().get(0);
    if (point.status() == Status.FAILED) {
      throw new IllegalStateException("the run failed: " + String.join("; ", point.warnings()));
    }
    return PeriodFigures.of(point.measured());
  }

  /** Returns the comparisons of the sweep's alternatives. */
  public List<Ranking> rankings() {
    return summary.comparisons().stream().map(Ranking::of).toList();
  }

  /** Returns the text of summary.json, which holds every figure. */
  public String summaryJson() {
    return SummaryJson.of(summary).indented();
  }
}
