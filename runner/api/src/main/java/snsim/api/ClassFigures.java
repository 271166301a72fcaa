package snsim.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.ResponseTime;

/**
 * One workload class over one period. Times are in seconds.
 *
 * @param samples the requests that completed within the period
 * @param responseTime NaN if the point is saturated
 * @param throughput completed requests per second
 * @param means further means under their names in summary.json, such as {@code join_degree}
 * @param timeSpent the mean response time's parts under their names there, such as {@code cpu}
 */
public record ClassFigures(
    long samples,
    Interval responseTime,
    double p50,
    double p95,
    double p99,
    Interval throughput,
    Map<String, Double> means,
    Map<String, Double> timeSpent) {

  static ClassFigures of(ClassResult result) {
    ResponseTime time = result.responseTime();
    Map<String, Double> means = new LinkedHashMap<>();
    result.figures().forEach((figure, mean) -> means.put(figure.key(), mean));
    Map<String, Double> spent = new LinkedHashMap<>();
    result.timeSpent().forEach((activity, seconds) -> spent.put(activity.key(), seconds));
    return new ClassFigures(
        result.samples(),
        Interval.of(time.estimate()),
        Estimate.orNaN(time.p50()),
        Estimate.orNaN(time.p95()),
        Estimate.orNaN(time.p99()),
        Interval.of(result.throughput()),
        Collections.unmodifiableMap(means),
        Collections.unmodifiableMap(spent));
  }
}
