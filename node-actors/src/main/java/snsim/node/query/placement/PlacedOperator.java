package snsim.node.query.placement;

import java.util.Arrays;
import java.util.List;
import snsim.kernel.Portable;
import snsim.workload.plan.PlanEdge;

/**
 * An operator's instances, one on each of its nodes.
 *
 * @param nodes ascending; an instance's number is its node's place here
 * @param minPages the least working space of each instance; 0 if it needs none
 * @param output the tuples that each instance produces
 */
public record PlacedOperator(
    int[] nodes, int minPages, int maxPages, List<PlacedInput> inputs, long[] output)
    implements Portable {

  /** Returns the number of the instance on a node, or a negative number if there is none. */
  public int instanceOn(int node) {
    return Arrays.binarySearch(nodes, node);
  }

  /** Returns the tuples that all instances produce. */
  public long totalOutput() {
    return Arrays.stream(output).sum();
  }

  /** Whether the operator is set up before its producers: it receives packets or needs memory. */
  public boolean startsEarly() {
    return maxPages > 0 || inputs.stream().anyMatch(input -> input.flow() != PlanEdge.Flow.LOCAL);
  }
}
