package snsim.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import snsim.predict.Prediction;

/**
 * One point's steady state before any shift, by analysis. A figure that does not exist is NaN.
 *
 * @param parameters the swept keys and their values
 * @param saturated whether open arrivals exceed what the machine can serve
 * @param utilization of the resources that serve queues, such as {@code cpu}, as fractions
 */
public record Forecast(
    Map<String, Object> parameters,
    boolean saturated,
    Map<String, OfClass> classes,
    Map<String, Double> utilization) {
  /**
   * One workload class.
   *
   * @param throughput completed requests per second
   * @param greatestThroughput the rate that would fill a resource
   */
  public record OfClass(double responseSeconds, double throughput, double greatestThroughput) {}

  static Forecast of(Map<String, Object> parameters, Prediction prediction) {
    Map<String, OfClass> classes = new LinkedHashMap<>();
    for (Prediction.ClassPrediction each : prediction.classes()) {
      double seconds = each.responseSeconds();
      classes.put(each.name(), new OfClass(seconds, each.throughput(), each.greatestThroughput()));
    }
    Map<String, Double> utilization = new LinkedHashMap<>();
    prediction.utilization().forEach((resource, each) -> utilization.put(resource.key(), each));
    return new Forecast(
        parameters,
        prediction.saturated(),
        Collections.unmodifiableMap(classes),
        Collections.unmodifiableMap(utilization));
  }
}
