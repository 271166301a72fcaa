package snsim.importers.plan;

import snsim.workload.input.BadInputException;

/**
 * How often a part of a plan runs. EXPLAIN gives each node's rows for one loop in one process. This
 * record turns those into the rows of the whole query.
 *
 * @param processes the number of parallel workers, plus the part of the work that their leader does
 * @param split whether the processes divide this part's runs, or its rows, among themselves
 * @param repeats the runs of a part whose loops were not measured
 */
record ExecutionCount(double processes, boolean split, double repeats) {
  static final ExecutionCount ONCE = new ExecutionCount(1, false, 1);

  /**
   * PostgreSQL's planner expects the leader to do this much less of the work for each worker that
   * it serves.
   */
  private static final double LEADER_LOSS = 0.3;

  private static final double MOST_ROWS = 1e15;

  /** Returns how often the input of a Gather runs. */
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

  /**
   * Returns how often a part runs that is repeated for each row of a node, such as a correlated
   * sub-plan.
   */
  ExecutionCount forEachRowOf(PlanNode node) {
    return new ExecutionCount(processes, split || node.isPartial(), rows(node));
  }

  /** Returns how often a part runs whose result each process computes once and keeps. */
  ExecutionCount once() {
    return new ExecutionCount(processes, false, 1);
  }

  /** Returns how often an input runs that a Parallel Append gives whole to one process. */
  ExecutionCount handedOut() {
    return new ExecutionCount(1, false, repeats);
  }

  /**
   * Returns how many times the query runs a node. Processes that share one run of the node count as
   * one.
   */
  double runs(PlanNode node) {
    if (!node.has("Actual Loops")) {
      return repeats;
    }
    return node.number("Actual Loops") / (split ? 1 : processes);
  }

  /**
   * Turns a count for one loop into the total for the query. Work that every process repeats is
   * counted once.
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
