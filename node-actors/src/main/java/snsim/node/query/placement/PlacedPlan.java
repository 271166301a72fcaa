package snsim.node.query.placement;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import snsim.kernel.Portable;
import snsim.workload.plan.QueryPlan;

/**
 * A plan and where it runs. It tells each node all that it needs to know about a query.
 *
 * @param operators in the order of the plan's
 */
public record PlacedPlan(QueryPlan plan, List<PlacedOperator> operators) implements Portable {
  /** Returns the placement of the operator with the given id. */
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
