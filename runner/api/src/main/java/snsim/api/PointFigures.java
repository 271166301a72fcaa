package snsim.api;

import java.util.List;
import java.util.Map;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.PointResult;

/**
 * One point of a sweep, over all its replications.
 *
 * @param parameters the swept keys and their values
 * @param status {@code ok}, {@code unsettled}, {@code saturated}, {@code too-few-samples} or {@code
 *     failed}
 * @param warnings what a reader of the figures should know; for a failed point, why it failed
 * @param phases the measured period split at the shifts
 */
public record PointFigures(
    Map<String, Object> parameters,
    String status,
    List<String> warnings,
    PeriodFigures measured,
    List<PeriodFigures> phases) {
  static PointFigures of(PointResult point) {
    return new PointFigures(
        Parameter.mapOf(point.parameters()),
        point.status().key(),
        List.copyOf(point.warnings()),
        PeriodFigures.of(point.measured()),
        point.phases().stream().map(PeriodFigures::of).toList());
  }
}
