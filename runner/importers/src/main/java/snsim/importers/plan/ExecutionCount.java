package snsim.importers.plan;

import snsim.workload.input.BadInputException;

/**
 * How often a part of a plan runs. EXPLAIN gives each node's rows for one run in one process; this
 * turns them into the rows of the whole query.
 *
 * @param processes the parallel workers and their leader, as much as each counts for
 * @param split whether the processes divide this part's runs, or its rows, among themselves
 * @param repeats the runs of a part whose loops were not measured
 */
record ExecutionCount(double processes, boolean split, double repeats) {
  static final ExecutionCount ONCE = new ExecutionCount(1, false, 1);

  /** How much less of the work the planner expects of the leader for each worker that it serves. */
  private static final double LEADER_LOSS = 0.3;

  private static final double MOST_ROWS = 1e15;

  /** Returns the execution of the input of a Gather. */
  ExecutionCount below(PlanNode gather, PlanNode input) {
    if (input.has("Actual Loops")) {
      return new ExecutionCount(
          Math.max(1, input.number("Actual Loops") / Math.max(1, gather.number("Actual Loops"))),
          false,
          1);
    }
    double workers = gather.number("Workers Planned");
    return new ExecutionCount(workers + Math.max(0, 1 - LEADER_LOSS * workers), false, repeats);
  }

  /** Returns the execution of what runs again for each of a node's rows. */
  ExecutionCount forEachRowOf(PlanNode node) {
    return new ExecutionCount(processes, split || node.isPartial(), rows(node));
  }

  /** Returns the execution of what is computed once in each process and kept. */
  ExecutionCount once() {
    return new ExecutionCount(processes, false, 1);
  }

  /** Returns the execution of one of the inputs that a Parallel Append hands out whole. */
  ExecutionCount handedOut() {
    return new ExecutionCount(1, false, repeats);
  }

  /**
   * Returns how many times the query runs a node, the processes' shares of one run taken together.
   */
  double runs(PlanNode node) {
    if (!node.has("Actual Loops")) {
      return repeats;
    }
    return node.number("Actual Loops") / (split ? 1 : processes);
  }

  /**
   * Returns the sum of a per-loop count over the query, without the copies that each process makes.
   */
  long total(PlanNode node, double perLoop) {
    return Math.round(
        Math.min(MOST_ROWS, perLoop * runs(node) * (node.isPartial() ? processes : 1)));
  }

  /** Returns the rows that a node puts out over the whole query. */
  long rows(PlanNode node) {
    if (!node.has("Actual Rows") && !node.has("Plan Rows")) {
      throw new BadInputException(
          node.place(),
          node.label() + " has no row count; run EXPLAIN with ANALYZE, or without COSTS OFF");
    }
    return total(node, node.number(node.has("Actual Rows") ? "Actual Rows" : "Plan Rows"));
  }

  /** Returns the rows that a node's filter dropped over the whole query. */
  long removed(PlanNode node) {
    return total(
        node, node.number("Rows Removed by Filter") + node.number("Rows Removed by Index Recheck"));
  }
}
