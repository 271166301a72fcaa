package snsim.experiment.results;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One point of a sweep, over all its replications.
 *
 * @param parameters the swept keys, in the sweep's order; empty without a sweep
 * @param fingerprint a hash of every event, in hexadecimal
 * @param phases the measured period split at the shifts; one phase if there are none
 * @param fairness present if the scenario asks for it and every class has an answer
 * @param series the first replication over time
 * @param warnings what a reader of the figures should know; for a failed point, why it failed
 */
public record PointResult(
    List<Parameter> parameters,
    Status status,
    String fingerprint,
    Period measured,
    List<Period> phases,
    @Nullable Fairness fairness,
    List<NodeResult> nodes,
    TimeSeries series,
    List<String> warnings) {

  /** Describes a point that has no figures because one of its runs failed. */
  public static PointResult failed(List<Parameter> parameters, String reason) {
    return new PointResult(
        parameters,
        Status.FAILED,
        "",
        Period.NONE,
        List.of(),
        null,
        List.of(),
        TimeSeries.NONE,
        List.of(reason));
  }
}
