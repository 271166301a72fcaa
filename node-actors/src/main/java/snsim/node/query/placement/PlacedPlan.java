package snsim.node.query.placement;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import snsim.control.protocol.OperatorPlacement;
import snsim.kernel.Portable;
import snsim.workload.catalog.Catalog;
import snsim.workload.plan.QueryPlan;

/**
 * A plan and where it runs. It tells each node all that it needs to know about a query.
 *
 * @param operators in the order of the plan's
 */
public record PlacedPlan(QueryPlan plan, List<PlacedOperator> operators) implements Portable {
  /** Applies the control node's answers, one for each of the plan's controlled operators. */
  public static PlacedPlan of(
      QueryPlan plan, Catalog catalog, int coordinator, List<OperatorPlacement> answers) {
    List<Integer> controlled = plan.controlled();
    List<PlacedOperator> placed = new ArrayList<>();
    for (int id = 0; id < plan.operators().size(); id++) {
      int[] nodes =
          plan.nodesOf(id, catalog::nodesOf, coordinator, place -> answers.get(place).nodes());
      int place = controlled.indexOf(id);
      OperatorPlacement placement =
          place < 0 ? new OperatorPlacement(nodes, 0, 0) : answers.get(place);
      placed.add(new TupleDivision(plan.operator(id), placed, catalog).over(placement));
    }
    return new PlacedPlan(plan, List.copyOf(placed));
  }

  public PlacedOperator operator(int id) {
    return operators.get(id);
  }

  /**
   * Returns, in ascending order, the nodes that run any of the operators whose id passes a test.
   */
  public int[] nodesOf(IntPredicate chosen) {
    BitSet nodes = new BitSet();
    for (int id = 0; id < operators.size(); id++) {
      if (chosen.test(id)) {
        for (int node : operator(id).nodes()) {
          nodes.set(node);
        }
      }
    }
    return nodes.stream().toArray();
  }
}
