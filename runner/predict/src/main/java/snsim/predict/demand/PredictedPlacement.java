package snsim.predict.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import snsim.predict.demand.PolicyDecisions.MemoryGrant;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;

/** Where each operator of a plan runs, and with how much memory. */
final class PredictedPlacement {
  private final Platform platform;
  private final QueryPlan plan;
  private final List<NodeShares> locations = new ArrayList<>();
  private final MemoryGrant[] grants;

  PredictedPlacement(
      Platform platform, QueryPlan plan, NodeShares coordinator, PolicyDecisions decisions) {
    this.platform = platform;
    this.plan = plan;
    for (PlanOperator operator : plan.operators()) {
      locations.add(
          operator
              .location()
              .match(
                  data ->
                      NodeShares.over(
                          platform.catalog().nodesOf(data.relation()), platform.nodes()),
                  coordinator,
                  input -> of(operator.producer(input)),
                  chosen -> decisions.processors(plan, locations.size(), locations)));
    }
    grants = new MemoryGrant[locations.size()];
    for (int id = 0; id < grants.length; id++) {
      MemoryNeed need = plan.operator(id).memory();
      grants[id] =
          need.isNeeded() ? decisions.grant(need, of(id), partOfMemory(id)) : MemoryGrant.NONE;
    }
  }

  NodeShares of(int operator) {
    return locations.get(operator);
  }

  /** Returns an operator's working space on each of its nodes. */
  double pages(int operator) {
    return grants[operator].pages();
  }

  MemoryGrant grant(int operator) {
    return grants[operator];
  }

  /** Returns the nodes that run any of some operators, apart from those at the coordinator. */
  NodeShares nodesOf(IntPredicate included) {
    List<NodeShares> different = new ArrayList<>();
    for (int id = 0; id < locations.size(); id++) {
      boolean central =
          plan.operator(plan.anchorOf(id)).location() instanceof OperatorLocation.AtCoordinator;
      if (included.test(id) && !central && !different.contains(of(id))) {
        different.add(of(id));
      }
    }
    return NodeShares.union(different, platform.nodes());
  }

  /** Operators that hold memory at the same time divide it in proportion to their needs. */
  private double partOfMemory(int id) {
    double peak = 0;
    for (int stage = plan.firstStage(id); stage <= plan.lastStage(id); stage++) {
      double together = 0;
      for (int other = 0; other < grants.length; other++) {
        if (plan.firstStage(other) <= stage && stage <= plan.lastStage(other)) {
          together += of(id).remoteShare(of(other)) < 1 ? maxPages(other) : 0;
        }
      }
      peak = Math.max(peak, together);
    }
    return maxPages(id) / peak;
  }

  private double maxPages(int id) {
    return plan.operator(id).memory().maxPages((int) Math.round(of(id).degree()));
  }
}
