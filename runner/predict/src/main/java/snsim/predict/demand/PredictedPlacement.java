package snsim.predict.demand;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntPredicate;
import snsim.control.protocol.OperatorDemand;
import snsim.node.query.placement.OperatorDemands;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;

/** Where each operator of a plan runs, and with how much memory. */
final class PredictedPlacement {
  private final Platform platform;
  private final QueryPlan plan;
  private final List<NodeShares> spreads = new ArrayList<>();
  private final double[] pages;
  private final boolean asksControl;

  PredictedPlacement(
      Platform platform, QueryPlan plan, NodeShares coordinator, PolicyDecisions advice) {
    this.platform = platform;
    this.plan = plan;
    Iterator<OperatorDemand> demands =
        new OperatorDemands(plan, platform.catalog(), 0).list().iterator();
    asksControl = demands.hasNext();
    for (PlanOperator operator : plan.operators()) {
      OperatorLocation location = operator.location();
      if (location instanceof OperatorLocation.Chosen) {
        OperatorDemand demand = withNodes(demands.next(), operator);
        boolean returns =
            !demands.hasNext()
                && plan.operator(plan.operators().size() - 1).location()
                    instanceof OperatorLocation.AtCoordinator;
        spreads.add(advice.processors(demand, sourceOf(operator, 0), plan.start(), returns));
      } else if (location instanceof OperatorLocation.Beside beside) {
        if (operator.space().isNeeded()) {
          demands.next();
        }
        spreads.add(sourceOf(operator, beside.input()));
      } else if (location instanceof OperatorLocation.Data data) {
        int[] nodes = platform.catalog().relation(data.relation()).nodes();
        spreads.add(NodeShares.over(nodes, platform.nodes()));
      } else {
        spreads.add(coordinator);
      }
    }
    pages = new double[spreads.size()];
    for (int id = 0; id < pages.length; id++) {
      MemoryNeed space = plan.operator(id).space();
      pages[id] = space.isNeeded() ? advice.pages(space, of(id), partOfMemory(id)) : 0;
    }
  }

  NodeShares of(int operator) {
    return spreads.get(operator);
  }

  /** Returns an operator's working space on each of its nodes. */
  double pages(int operator) {
    return pages[operator];
  }

  /** Whether the query needs the control node to give it processors or memory. */
  boolean asksControl() {
    return asksControl;
  }

  /** Returns the nodes that run any of some operators, apart from those at the coordinator. */
  NodeShares nodesOf(IntPredicate included) {
    List<NodeShares> different = new ArrayList<>();
    for (int id = 0; id < spreads.size(); id++) {
      boolean central =
          plan.operator(plan.anchorOf(id)).location() instanceof OperatorLocation.AtCoordinator;
      if (included.test(id) && !central && !different.contains(of(id))) {
        different.add(of(id));
      }
    }
    return NodeShares.union(different, platform.nodes());
  }

  private NodeShares sourceOf(PlanOperator operator, int input) {
    return of(operator.inputs().get(input).producer());
  }

  /** Operators that hold memory at the same time divide it in proportion to their needs. */
  private double partOfMemory(int id) {
    double peak = 0;
    for (int stage = plan.firstStage(id); stage <= plan.lastStage(id); stage++) {
      double together = 0;
      for (int other = 0; other < pages.length; other++) {
        if (plan.firstStage(other) <= stage && stage <= plan.lastStage(other)) {
          together += of(id).remoteShare(of(other)) < 1 ? need(other) : 0;
        }
      }
      peak = Math.max(peak, together);
    }
    return need(id) / peak;
  }

  private double need(int id) {
    return (double) plan.operator(id).space().maxPages((int) Math.round(of(id).degree()));
  }

  /** Names nodes for the inputs, which the control node would know by then. */
  private OperatorDemand withNodes(OperatorDemand demand, PlanOperator operator) {
    List<OperatorDemand.InputEstimate> inputs = new ArrayList<>();
    for (OperatorDemand.InputEstimate input : demand.inputs()) {
      int[] nodes = sourceOf(operator, inputs.size()).typicalNodes();
      inputs.add(
          new OperatorDemand.InputEstimate(
              input.tuples(), input.tupleBytes(), nodes, -1, input.pagesRead()));
    }
    return new OperatorDemand(inputs, demand.resultTuples(), demand.processors(), demand.memory());
  }
}
