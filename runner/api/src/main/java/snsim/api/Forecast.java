package snsim.api;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  /** The classes with their warnings, which a released record cannot take as a new component. */
  private static final class WarnedClasses extends AbstractMap<String, OfClass> {
    private final Map<String, OfClass> figures;
    private final Map<String, List<String>> warnings;

    WarnedClasses(Map<String, OfClass> figures, Map<String, List<String>> warnings) {
      this.figures = Collections.unmodifiableMap(figures);
      this.warnings = warnings;
    }

    @Override
    public Set<Entry<String, OfClass>> entrySet() {
      return figures.entrySet();
    }
  }

  /**
   * Returns what a class's figures leave out that probably makes them wrong, such as "lock waits",
   * the largest first. The list is empty if nothing is known to.
   *
   * @throws IllegalArgumentException if there is no such class
   */
  public List<String> warnings(String className) {
    if (!classes.containsKey(className)) {
      throw new IllegalArgumentException(
          "there is no class " + className + "; the classes are " + classes.keySet());
    }
    return classes instanceof WarnedClasses warned
        ? warned.warnings.getOrDefault(className, List.of())
        : List.of();
  }

  static Forecast of(Map<String, Object> parameters, Prediction prediction) {
    Map<String, OfClass> classes = new LinkedHashMap<>();
    Map<String, List<String>> warnings = new LinkedHashMap<>();
    for (Prediction.ClassPrediction each : prediction.classes()) {
      warnings.put(each.name(), each.omittedCauses());
      double seconds = each.responseSeconds();
      classes.put(each.name(), new OfClass(seconds, each.throughput(), each.greatestThroughput()));
    }
    Map<String, Double> utilization = new LinkedHashMap<>();
    prediction.utilization().forEach((resource, each) -> utilization.put(resource.key(), each));
    return new Forecast(
        parameters,
        prediction.saturated(),
        new WarnedClasses(classes, warnings),
        Collections.unmodifiableMap(utilization));
  }
}
