package snsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import snsim.experiment.results.Parameter;
import snsim.experiment.totals.RequestTimes;
import snsim.workload.trace.ReplayedRequests;

/**
 * A finished run that replayed traces.
 *
 * @param point the index of the run's point in the study
 * @param endNanos when it ended
 * @param times fetches the requests' times. A sweep has too many to keep in memory, so they are
 *     read back from the saved run if there is one.
 */
public record ReplayedRun(
    int point,
    List<Parameter> parameters,
    int replication,
    long warmupNanos,
    long endNanos,
    SortedMap<String, ReplayedRequests> replays,
    Supplier<List<RequestTimes>> times) {

  /** Whether a request was due before the run ended, and before any shift ended its replay. */
  public boolean arrived(RequestTimes classTimes, int request) {
    return request < classTimes.seconds().length
        && replayOf(classTimes).arrivalNanos(request) < endNanos;
  }

  /** Returns the trace's requests for the class that the given times belong to. */
  public ReplayedRequests replayOf(RequestTimes classTimes) {
    return requireNonNull(replays.get(classTimes.workloadClass()));
  }
}
