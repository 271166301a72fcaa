package snsim.control.protocol;

import java.util.List;
import snsim.kernel.Portable;

/**
 * What the control node is told of one operator that needs processors or working space.
 *
 * @param inputs a join's inner input and then its outer; otherwise the only input
 * @param resultTuples the estimated size of the output
 */
public record OperatorDemand(
    List<InputEstimate> inputs, double resultTuples, Processors processors, MemoryDemand memory)
    implements Portable {

  /**
   * The estimated size and the source of an input.
   *
   * @param nodes the nodes that produce it; empty if {@code producer} says
   * @param producer the index of the placed operator that produces it, or -1
   * @param pagesRead the pages that its scan reads on all nodes together; 0 if it is no scan
   */
  public record InputEstimate(
      double tuples, int tupleBytes, int[] nodes, int producer, double pagesRead)
      implements Portable {}

  /**
   * What the plan says about an operator's processors.
   *
   * @param besideInput the input whose nodes it must run on, or -1 to leave it to the join policy
   * @param degree the number of processors, or 0 to leave it to the join policy
   * @param singleUserOptimum the best degree on an idle machine, or 0 to ask the cost model
   */
  public record Processors(int besideInput, int degree, int singleUserOptimum)
      implements Portable {}

  /**
   * An operator's working space. On p processors each has a share of {@code pages / p}, or of all
   * the pages if they are replicated. Its maximum is that share and its minimum the share's square
   * root, both rounded up and no less than {@code leastPages}.
   *
   * @param pages what all processors together need to avoid temporary files, with any overhead; 0
   *     for no working space
   * @param replicated whether every processor holds all of it, as after a broadcast
   * @param leastPages the fewest frames that the algorithm works with on one processor
   * @param preemptible whether it adapts when frames are taken or given while it runs
   * @param policy the name of the memory policy, or "" for the scenario's
   * @param firstStage operators whose ranges of stages overlap hold their memory at the same time
   * @param lastStage inclusive
   */
  public record MemoryDemand(
      double pages,
      boolean replicated,
      int leastPages,
      boolean preemptible,
      String policy,
      int firstStage,
      int lastStage)
      implements Portable {}
}
