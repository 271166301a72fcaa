package snsim.experiment.run;

import java.util.List;
import java.util.Map;
import snsim.experiment.results.Figure;
import snsim.experiment.results.TimeSeries;

/**
 * What one run measured. It is plain data (records, lists, maps, arrays and enums), fit to be
 * serialized.
 *
 * @param saturated whether an open backlog kept growing
 * @param settled false if an automatic warm-up reached its limit while the figures still drifted
 * @param wholeRun the totals with the warm-up
 * @param phases the measured period, split at the shifts
 * @param byNode each node's utilizations over the measured period; empty if that has no length
 * @param requests for each class that replays a trace
 */
public record RunResult(
    long fingerprint,
    boolean saturated,
    boolean settled,
    IntervalTotals wholeRun,
    MeasuredInterval measured,
    List<MeasuredInterval> phases,
    Map<Figure, double[]> byNode,
    TimeSeries series,
    List<RequestTimes> requests,
    Telemetry telemetry) {}
