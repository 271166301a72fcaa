package snsim.studies.reproduce.study;

import java.util.Arrays;
import java.util.function.Function;
import snsim.experiment.results.Resource;
import snsim.experiment.results.TimeSeries;
import snsim.experiment.results.TimeSeries.ClassSeries;

/**
 * A figure that can be read from each slice of a run's time.
 *
 * @param label what it is, with its unit
 */
public record TimeMeasure(String label, Function<TimeSeries, double[]> reader) {
  private static final double MB_PER_BYTE = 1e-6;

  /** Returns a resource's utilization ({@code cpu}) or a class's figure ({@code a.throughput}). */
  public static TimeMeasure named(String name) {
    for (Resource resource : Resource.values()) {
      if (name.equals(resource.key())) {
        return new TimeMeasure(
            name + " utilization (%)",
            series -> times(100, series.resources().get(resource.ordinal()).utilization()));
      }
    }
    int dot = name.indexOf('.');
    String owner = name.substring(0, Math.max(0, dot));
    return switch (name.substring(dot + 1)) {
      case "response-time" -> of(owner, "response time (s)", 1, ClassSeries::responseSeconds);
      case "throughput" -> of(owner, "completed a second", 1, ClassSeries::throughput);
      case "disk-bandwidth" ->
          of(owner, "I/O (MB/s)", MB_PER_BYTE, ClassSeries::diskBytesPerSecond);
      case "network-bandwidth" ->
          of(owner, "traffic (MB/s)", MB_PER_BYTE, ClassSeries::networkBytesPerSecond);
      default -> throw new IllegalArgumentException("there is no measure " + name + " over time");
    };
  }

  private static TimeMeasure of(
      String owner, String label, double factor, Function<ClassSeries, double[]> figure) {
    return new TimeMeasure(
        owner + ": " + label,
        series ->
            series.classes().stream()
                .filter(each -> each.name().equals(owner))
                .map(each -> times(factor, figure.apply(each)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no class " + owner)));
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }
}
