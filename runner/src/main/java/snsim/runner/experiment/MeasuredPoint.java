package snsim.runner.experiment;

import java.util.List;
import java.util.Map;
import snsim.runner.results.Parameter;
import snsim.runner.results.PointResult;
import snsim.runner.statistics.Sample;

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
