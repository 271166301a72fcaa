package snsim.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.PlanResult;
import snsim.kernel.Time;
import snsim.node.query.profile.QueryProfile;

/**
 * Collects one class's completed requests. How often the run is read must not change a digit of any
 * result, so response times are summed as integers, and query profiles are averaged only at
 * simulated times that the scenario determines.
 */
final class ClassLog {
  private final Histogram.Builder histogram = new Histogram.Builder();
  private final NavigableMap<Integer, List<QueryProfile>> profilesByNode = new TreeMap<>();
  private PlanResult plan = PlanResult.NONE;
  private long wholeSeconds;
  private long spareNanos;

  void add(long[] responseNanos) {
    for (long nanos : responseNanos) {
      histogram.add(nanos, 1);
      spareNanos += nanos;
      wholeSeconds += spareNanos / Time.SECOND;
      spareNanos %= Time.SECOND;
    }
  }

  void add(int node, QueryProfile profile) {
    profilesByNode.computeIfAbsent(node, key -> new ArrayList<>()).add(profile);
  }

  /** Averages the query profiles kept so far, in node order, and frees them. */
  void averageProfiles() {
    for (List<QueryProfile> profiles : profilesByNode.values()) {
      for (QueryProfile profile : profiles) {
        List<OperatorResult> operators =
            profile.operators().stream()
                .map(each -> OperatorResult.of(each, profile.startNanos()))
                .toList();
        plan = plan.plus(new PlanResult(1, operators, operators));
      }
    }
    profilesByNode.clear();
  }

  /** Returns the sum of all response times so far. */
  double totalSeconds() {
    return wholeSeconds + Time.seconds(spareNanos);
  }

  /** Returns what completed since the last call. */
  Completions take() {
    averageProfiles();
    Completions completions = new Completions(histogram.take(), plan);
    plan = PlanResult.NONE;
    return completions;
  }
}
