package snsim.experiment;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.SortedMap;
import java.util.function.Supplier;
import snsim.experiment.results.Parameter;
import snsim.experiment.run.RequestTimes;
import snsim.workload.trace.ReplayedRequests;

/**
 * A finished run that replayed traces.
 *
 * @param point its point's place in the study
 * @param endNanos when it ended
 * @param times fetches its requests' times, from disk if they are saved there: a sweep has many
 */
public record ReplayedRun(
    int point,
    List<Parameter> parameters,
    int replication,
    long warmupNanos,
    long endNanos,
    SortedMap<String, ReplayedRequests> replays,
    Supplier<List<RequestTimes>> times) {

  /** Returns the requests that some times belong to. */
  public ReplayedRequests replayOf(RequestTimes classTimes) {
    return requireNonNull(replays.get(classTimes.workloadClass()));
  }
}
