package snsim.experiment.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.PlanResult;
import snsim.kernel.Time;
import snsim.node.query.profile.OperatorProfile;
import snsim.node.query.profile.QueryProfile;

/**
 * One class's completed requests. Response times are summed as integers, and query profiles are
 * averaged only at fixed times, so the number of readings that bring them cannot change a digit.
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

  /**
   * Averages the query profiles kept so far, in node order. The rounding depends on when this is
   * called, so call it only at simulated times that the scenario determines.
   */
  void averageProfiles() {
    for (List<QueryProfile> profiles : profilesByNode.values()) {
      for (QueryProfile profile : profiles) {
        List<OperatorResult> operators =
            profile.operators().stream().map(each -> result(each, profile.startNanos())).toList();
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

  private static OperatorResult result(OperatorProfile operator, long queryStartNanos) {
    return new OperatorResult(
        operator.label(),
        Arrays.stream(operator.inputs()).boxed().toList(),
        operator.degree(),
        (double) operator.tuples(),
        Time.seconds(operator.startNanos() - queryStartNanos),
        Time.seconds(operator.endNanos() - queryStartNanos),
        operator.instructions(),
        (double) operator.tempPages(),
        (double) operator.sentBytes());
  }
}
