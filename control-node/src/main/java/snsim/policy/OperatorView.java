package snsim.policy;

import java.util.List;
import java.util.OptionalInt;

/** What a join policy sees of the operator to place. */
public interface OperatorView {
  /** Returns the name of its query's class. */
  String workloadClass();

  /** Returns the node that coordinates its query. */
  int coordinator();

  /** Returns the nodes that produce its first input, which for a join is the inner one. */
  List<Integer> dataNodes();

  /** Returns the degree that the scenario fixes, if any; at most the number of nodes. */
  OptionalInt fixedDegree();

  /**
   * Returns the best degree on an idle machine. The scenario may put it above the machine's size.
   */
  int singleUserOptimum();

  /** Returns the fewest pages that each of so many processors runs with. */
  int minimumPages(int degree);

  /** Returns the pages that each of so many processors needs to avoid temporary files. */
  int maximumPages(int degree);

  /**
   * Returns the cost model's estimate of its work on so many processors, with so much memory each.
   */
  OperatorCost cost(int degree, int pages);
}
