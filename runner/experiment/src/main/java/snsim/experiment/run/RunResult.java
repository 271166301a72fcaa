package snsim.experiment.run;

import java.util.List;
import snsim.experiment.results.Counts;
import snsim.experiment.results.NodeResult;
import snsim.experiment.results.TimeSeries;

/**
 * What one run measured. It is plain data (records, lists, arrays and enums), fit to be serialized.
 *
 * @param saturated whether an open backlog kept growing
 * @param settled false if an automatic warm-up reached its limit while the figures still drifted
 * @param counts for each class, over the whole run
 * @param phases the measured period, split at the shifts
 * @param requests for each class that replays a trace
 */
public record RunResult(
    long fingerprint,
    boolean saturated,
    boolean settled,
    List<Counts> counts,
    MeasuredInterval measured,
    List<MeasuredInterval> phases,
    List<NodeResult> nodes,
    TimeSeries series,
    List<RequestTimes> requests,
    Telemetry telemetry) {}
