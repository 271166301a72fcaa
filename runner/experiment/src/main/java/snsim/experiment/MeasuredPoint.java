package snsim.experiment;

import java.util.List;
import java.util.Map;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;
import snsim.experiment.statistics.Sample;

/**
 * A point's result, with the observations that a comparison needs beyond it.
 *
 * @param responseTimes for each class that has an answer
 */
record MeasuredPoint(
    PointResult result, Map<String, Sample> responseTimes, FairnessMetric fairness) {
  static MeasuredPoint failed(List<Parameter> parameters, String reason) {
    return new MeasuredPoint(PointResult.failed(parameters, reason), Map.of(), FairnessMetric.NONE);
  }

  Sample responseTime(String workloadClass) {
    return responseTimes.getOrDefault(workloadClass, Sample.EMPTY);
  }
}
