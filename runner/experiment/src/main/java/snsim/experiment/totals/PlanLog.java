package snsim.experiment.totals;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.PlanResult;
import snsim.node.query.profile.QueryProfile;

/**
 * Collects the profiles of one class's completed queries. How often the run is read must not change
 * a digit of any result, so they are averaged only at simulated times that the scenario determines.
 */
final class PlanLog {
  private final NavigableMap<Integer, List<QueryProfile>> profilesByNode = new TreeMap<>();
  private PlanResult plan = PlanResult.NONE;

  void add(int node, QueryProfile profile) {
    profilesByNode.computeIfAbsent(node, key -> new ArrayList<>()).add(profile);
  }

  /** Averages the profiles kept so far, in node order, and frees them. */
  void average() {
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

  /** Returns the mean profile of the queries that completed since the last call. */
  PlanResult take() {
    average();
    PlanResult taken = plan;
    plan = PlanResult.NONE;
    return taken;
  }
}
