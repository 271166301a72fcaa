package snsim.experiment.run;

import java.util.List;
import java.util.Map;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Settling;
import snsim.experiment.results.SlowRequest;
import snsim.experiment.results.TimeSeries;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.RequestTimes;
import snsim.kernel.engine.HeldMessages;

/**
 * What one run measured. It is plain data (records, lists, maps, arrays and enums), fit to be
 * serialized.
 *
 * @param fingerprint of the events up to the end of the measured period
 * @param held what run.window did to messages, up to the same time
 * @param stopped whether run.stop-at cut the run short
 * @param wholeRun the totals with the warm-up, in which requests that ended in the follow-up have
 *     ended
 * @param phases the measured period, split at the shifts
 * @param settling for each phase and class
 * @param byNode each node's utilizations over the measured period; empty if that has no length
 * @param requests for each class that replays a trace
 * @param addedClasses in the order of their indexes, which follow those of the classes at time 0
 */
public record RunResult(
    long fingerprint,
    HeldMessages held,
    boolean stopped,
    IntervalTotals wholeRun,
    CheckedInterval measured,
    List<CheckedInterval> phases,
    List<List<Settling>> settling,
    Map<Figure, double[]> byNode,
    TimeSeries series,
    List<RequestTimes> requests,
    List<AddedClass> addedClasses,
    List<SlowRequest> slowest,
    Telemetry telemetry) {}
