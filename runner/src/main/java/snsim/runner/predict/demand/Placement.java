package snsim.runner.predict.demand;

import java.util.ArrayList;
import java.util.List;
import snsim.control.protocol.OperatorDemand;
import snsim.workload.plan.Edge;
import snsim.workload.plan.Location;
import snsim.workload.plan.Method;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.Rows;
import snsim.workload.plan.WorkingSpace;
import snsim.workload.scenario.IndexKind;

/** Where each operator of a plan runs, and with how much memory. */
final class Placement {
  private final Platform platform;
  private final QueryPlan plan;
  private final List<Spread> spreads = new ArrayList<>();
  private final double[] pages;

  Placement(Platform platform, QueryPlan plan, Spread coordinator, Advice advice) {
    this.platform = platform;
    this.plan = plan;
    for (PlanOperator operator : plan.operators()) {
      Location location = operator.location();
      if (location instanceof Location.Data data) {
        int[] nodes = platform.catalog().relation(data.relation()).nodes();
        spreads.add(Spread.over(nodes, platform.nodes()));
      } else if (location instanceof Location.Beside beside) {
        spreads.add(sourceOf(operator, beside.input()));
      } else if (location instanceof Location.Chosen chosen) {
        OperatorDemand demand = demandOf(operator, chosen);
        int next = spreads.size() + 1;
        boolean returns =
            next == plan.operators().size() - 1
                && plan.operator(next).location() instanceof Location.Coordinator;
        spreads.add(advice.processors(demand, sourceOf(operator, 0), plan.start(), returns));
      } else {
        spreads.add(coordinator);
      }
    }
    pages = new double[spreads.size()];
    for (int id = 0; id < pages.length; id++) {
      WorkingSpace space = plan.operator(id).space();
      pages[id] = space.isNeeded() ? advice.pages(space, of(id), partOfMemory(id)) : 0;
    }
  }

  Spread of(int operator) {
    return spreads.get(operator);
  }

  /** Returns an operator's working space on each of its nodes. */
  double pages(int operator) {
    return pages[operator];
  }

  /** Returns the nodes that run any operator. */
  Spread participants(Spread coordinator) {
    double[] chances = new double[platform.nodes()];
    double count = 0;
    for (int node = 0; node < chances.length; node++) {
      double idle = 1 - coordinator.shares()[node];
      for (int id = 0; id < spreads.size(); id++) {
        if (plan.anchorOf(id) == id
            && !(plan.operator(id).location() instanceof Location.Coordinator)) {
          idle *= 1 - Math.min(1, of(id).shares()[node] * of(id).degree());
        }
      }
      chances[node] = 1 - idle;
      count += chances[node];
    }
    for (int node = 0; node < chances.length; node++) {
      chances[node] /= count;
    }
    return new Spread(chances, count);
  }

  private Spread sourceOf(PlanOperator operator, int input) {
    return of(operator.inputs().get(input).producer());
  }

  /** Operators that hold memory at the same time divide it in proportion to their needs. */
  private double partOfMemory(int id) {
    double peak = 0;
    for (int stage = plan.firstStage(id); stage <= plan.lastStage(id); stage++) {
      double together = 0;
      for (int other = 0; other < pages.length; other++) {
        if (plan.firstStage(other) <= stage && stage <= plan.lastStage(other)) {
          together +=
              need(other)
                  * Math.min(
                      1,
                      (1 - of(id).remoteShare(of(other))) * of(other).degree()
                          + (other == id ? 1 : 0));
        }
      }
      peak = Math.max(peak, together);
    }
    return need(id) / peak;
  }

  private double need(int id) {
    return (double) plan.operator(id).space().maxPages((int) Math.round(of(id).degree()));
  }

  private OperatorDemand demandOf(PlanOperator operator, Location.Chosen chosen) {
    List<OperatorDemand.Input> inputs = new ArrayList<>();
    for (Edge edge : operator.inputs()) {
      PlanOperator producer = plan.operator(edge.producer());
      Rows rows = producer.output();
      int[] nodes = of(edge.producer()).typicalNodes();
      inputs.add(
          new OperatorDemand.Input(
              (double) rows.tuples(), rows.tupleBytes(), nodes, -1, pagesRead(producer)));
    }
    WorkingSpace space = operator.space();
    return new OperatorDemand(
        inputs,
        (double) operator.output().tuples(),
        new OperatorDemand.Processors(-1, chosen.degree(), chosen.singleUserOptimum()),
        new OperatorDemand.Memory(
            space.pages(), space.replicated(), space.leastPages(), space.preemptible(), "", 0, 0));
  }

  private double pagesRead(PlanOperator producer) {
    if (!(producer.method() instanceof Method.Read read)) {
      return 0;
    }
    var relation = platform.catalog().relation(read.relation());
    double tuples =
        (double) (read.index() == null ? relation.tuples() : producer.output().tuples());
    return read.index() == IndexKind.UNCLUSTERED
        ? tuples
        : tuples / relation.fragments().get(0).tuplesPerPage();
  }
}
