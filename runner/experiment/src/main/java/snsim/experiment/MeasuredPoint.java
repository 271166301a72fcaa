package snsim.experiment;

import java.util.List;
import java.util.Map;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;
import snsim.experiment.statistics.ObservedMean;
import snsim.experiment.statistics.Sample;

/**
 * A point's result, with the observations that a comparison with another point needs. Points with
 * one seed meet the same requests, so their difference within a replication or batch varies far
 * less than either point does.
 *
 * @param responseTimes for each class whose mean has an interval
 * @param fairness empty unless the point has the fairness figures
 * @param periods the measured period, and then each of its phases
 */
public record MeasuredPoint(
    PointResult result,
    Map<String, Sample> responseTimes,
    Map<Figure, ObservedMean> fairness,
    List<PeriodObservations> periods) {
  static MeasuredPoint failed(List<Parameter> parameters, String reason) {
    return new MeasuredPoint(PointResult.failed(parameters, reason), Map.of(), Map.of(), List.of());
  }

  /** Returns the observations of a class's mean response time; none without an interval. */
  public Sample responseTime(String workloadClass) {
    return responseTimes.getOrDefault(workloadClass, Sample.EMPTY);
  }

  /** Returns a class's settling time in each replication of a phase, counted from 0. */
  Sample settling(int phase, String workloadClass) {
    List<String> names =
        result.phases().get(phase).classes().stream().map(ClassResult::name).toList();
    return periods.get(phase + 1).classes().get(names.indexOf(workloadClass)).settling();
  }

  /** Returns the observations of a fairness figure. */
  public ObservedMean fairness(Figure figure) {
    return fairness.getOrDefault(figure, ObservedMean.NONE);
  }
}
