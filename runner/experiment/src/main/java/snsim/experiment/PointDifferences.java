package snsim.experiment;

import java.util.List;
import java.util.function.Function;
import snsim.experiment.results.Estimate;
import snsim.experiment.statistics.Sample;

/**
 * The difference of one point from another. Points with one seed meet the same requests, so their
 * difference within a replication or batch varies far less than either of them does.
 */
public final class PointDifferences {
  private final List<MeasuredPoint> points;

  PointDifferences(List<MeasuredPoint> points) {
    this.points = points;
  }

  /** Returns the difference in a class's mean response time; none unless both have an answer. */
  public Estimate responseTime(int point, int other, String workloadClass) {
    return between(point, other, each -> each.responseTime(workloadClass));
  }

  /** Returns the difference in the fairness metric; none unless both have one. */
  public Estimate fairness(int point, int other) {
    return between(point, other, each -> each.fairness().deviation());
  }

  /** Returns the difference in the mean change of response times; none unless both have one. */
  public Estimate meanChange(int point, int other) {
    return between(point, other, each -> each.fairness().meanChange());
  }

  private Estimate between(int point, int other, Function<MeasuredPoint, Sample> figure) {
    return figure.apply(points.get(point)).minus(figure.apply(points.get(other)));
  }
}
