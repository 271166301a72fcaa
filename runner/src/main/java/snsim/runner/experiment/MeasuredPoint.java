package snsim.runner.experiment;

import java.util.List;
import java.util.Map;
import snsim.runner.results.Parameter;
import snsim.runner.results.PointResult;
import snsim.runner.statistics.Sample;

/**
 * A point's result, with what a comparison needs beyond it.
 *
 * @param responseTimes for each class that has an answer, the observations behind its mean
 */
record MeasuredPoint(PointResult result, Map<String, Sample> responseTimes) {
  static MeasuredPoint failed(List<Parameter> parameters, String reason) {
    return new MeasuredPoint(PointResult.failed(parameters, reason), Map.of());
  }
}
