package snsim.node.query.placement;

import java.util.ArrayList;
import java.util.List;
import snsim.control.protocol.OperatorDemand;
import snsim.control.protocol.OperatorPlacement;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.scenario.IndexKind;

/** What the control node is asked about a plan: the operators that need processors or memory. */
public final class OperatorDemands {
  private final QueryPlan plan;
  private final Catalog catalog;
  private final int coordinator;
  private final List<OperatorDemand> demands = new ArrayList<>();

  /** For each operator, its place among the demands, or -1. */
  private final int[] places;

  /** Works out the demands of a query that the given node coordinates. */
  public OperatorDemands(QueryPlan plan, Catalog catalog, int coordinator) {
    this.plan = plan;
    this.catalog = catalog;
    this.coordinator = coordinator;
    places = new int[plan.operators().size()];
    for (int id = 0; id < places.length; id++) {
      PlanOperator operator = plan.operator(id);
      boolean asked =
          operator.location() instanceof OperatorLocation.Chosen || operator.space().isNeeded();
      places[id] = asked ? demands.size() : -1;
      if (asked) {
        demands.add(demand(id));
      }
    }
  }

  /** Returns the demands, each after those that it refers to. */
  public List<OperatorDemand> list() {
    return List.copyOf(demands);
  }

  /** Applies the control node's answers, which are in the order of {@link #list}. */
  public PlacedPlan place(List<OperatorPlacement> answers) {
    List<PlacedOperator> placed = new ArrayList<>();
    for (int id = 0; id < places.length; id++) {
      int anchor = plan.anchorOf(id);
      OperatorPlacement placement =
          places[id] >= 0
              ? answers.get(places[id])
              : new OperatorPlacement(
                  anchor == id ? fixedNodes(id) : placed.get(anchor).nodes(), 0, 0);
      placed.add(new TupleDivision(plan.operator(id), placed, catalog).over(placement));
    }
    return new PlacedPlan(plan, List.copyOf(placed));
  }

  private OperatorDemand demand(int id) {
    PlanOperator operator = plan.operator(id);
    MemoryNeed space = operator.space();
    OperatorDemand.Processors processors =
        operator.location() instanceof OperatorLocation.Chosen chosen
            ? new OperatorDemand.Processors(-1, chosen.degree(), chosen.singleUserOptimum())
            : new OperatorDemand.Processors(
                ((OperatorLocation.Beside) operator.location()).input(), 0, 0);
    return new OperatorDemand(
        operator.inputs().stream().map(edge -> input(edge.producer())).toList(),
        (double) operator.output().tuples(),
        processors,
        new OperatorDemand.MemoryDemand(
            space.pages(),
            space.replicated(),
            space.leastPages(),
            space.preemptible(),
            space.policy(),
            plan.firstStage(id),
            plan.lastStage(id)));
  }

  private OperatorDemand.InputEstimate input(int producer) {
    PlanOperator operator = plan.operator(producer);
    int anchor = plan.anchorOf(producer);
    return new OperatorDemand.InputEstimate(
        (double) operator.output().tuples(),
        operator.output().tupleBytes(),
        places[anchor] < 0 ? fixedNodes(anchor) : new int[0],
        places[anchor],
        pagesRead(operator));
  }

  private double pagesRead(PlanOperator operator) {
    if (!(operator.method() instanceof Algorithm.RelationScan read)) {
      return 0;
    }
    StoredRelation relation = catalog.relation(read.relation());
    double perPage = relation.fragments().get(0).tuplesPerPage();
    double selected = (double) operator.output().tuples();
    if (read.index() == null) {
      return relation.tuples() / perPage;
    } else if (read.index() == IndexKind.CLUSTERED) {
      return selected / perPage;
    }
    return read.sortTupleIds() ? Math.min(selected, relation.tuples() / perPage) : selected;
  }

  private int[] fixedNodes(int id) {
    return plan.operator(id).location() instanceof OperatorLocation.Data data
        ? catalog.relation(data.relation()).nodes()
        : new int[] {coordinator};
  }
}
