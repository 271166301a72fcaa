package snsim.policy;

import java.util.List;
import java.util.OptionalInt;

/** What a join policy sees of the operator to place. */
public interface OperatorView {
  /** Returns the name of the query's workload class. */
  String workloadClass();

  /** Returns the node that coordinates the query. */
  int coordinator();

  /**
   * Returns the nodes that produce the operator's first input, which for a join is the inner one.
   */
  List<Integer> dataNodes();

  /** Returns the degree that the scenario fixes, if any; at most the number of nodes. */
  OptionalInt fixedDegree();

  /**
   * Returns the degree, or number of processors, that is fastest on an idle machine. A scenario may
   * set a number above the machine's size.
   */
  int singleUserOptimum();

  /** Returns the fewest pages that each processor runs with, at the given degree. */
  int minimumPages(int degree);

  /** Returns the pages that each processor needs to avoid temporary files, at the given degree. */
  int maximumPages(int degree);

  /** Estimates the operator's work at the given degree, with the given pages on each processor. */
  OperatorCost cost(int degree, int pages);
}
