package snsim.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Figure;

/**
 * One workload class over one period. Times are in seconds.
 *
 * @param samples the requests that arrived within the period and completed
 * @param responseTime NaN if the class is saturated. {@link Results#status(int, String)} says
 *     whether it can be relied on.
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
    return new ClassFigures(
        result.samples(),
        Interval.of(result.responseTime()),
        result.mean(Figure.P50),
        result.mean(Figure.P95),
        result.mean(Figure.P99),
        Interval.of(result.throughput()),
        means(
            result,
            Figure.combinedAs(Combination.PER_REQUEST, Combination.RATIO, Combination.SHARE)),
        means(result, Figure.TIME_PARTS));
  }

  private static Map<String, Double> means(ClassResult result, List<Figure> figures) {
    Map<String, Double> means = new LinkedHashMap<>();
    figures.forEach(figure -> means.put(figure.field(), result.mean(figure)));
    means.values().removeIf(mean -> mean.isNaN());
    return Collections.unmodifiableMap(means);
  }
}
