package snsim.workload.planner;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.Skew;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Aggregate;
import snsim.workload.scenario.Distinct;
import snsim.workload.scenario.OperatorResources;

/**
 * Plans an aggregation or a duplicate removal: an early step beside the input, if it is asked for,
 * and a final one where each group's tuples meet.
 */
final class GroupPlanner {
  /** A table of groups over the size of its tuples. */
  private static final double OVERHEAD = 1.05;

  private final PlanBuilder plan;
  private final String path;
  private final int input;

  GroupPlanner(PlanBuilder plan, String path, int input) {
    this.plan = plan;
    this.path = path;
    this.input = input;
  }

  int aggregate(Aggregate aggregate) {
    TupleVolume rows = plan.output(input).projected(aggregate.tupleSizeBytes());
    Long groups = aggregate.groups();
    if (groups == null) {
      return scalar(rows.withTuples(1), aggregate.early());
    }
    TupleVolume result = rows.withTuples(Math.min(groups, rows.tuples()));
    if (!aggregate.redistribute()) {
      PlanEdge local = new PlanEdge(input, PlanEdge.Flow.LOCAL, false);
      return last(
          "aggregate",
          local,
          result,
          new OperatorLocation.Beside(0),
          aggregate.resources().memory());
    }
    return redistributed("aggregate", result, aggregate.early(), aggregate.resources());
  }

  int distinct(Distinct distinct) {
    TupleVolume rows = plan.output(input);
    long kept = Math.min(rows.tuples(), Math.max(1, rows.scaled(distinct.resultSize()).tuples()));
    return redistributed("distinct", rows.withTuples(kept), distinct.early(), distinct.resources());
  }

  private int scalar(TupleVolume result, boolean early) {
    int from = early ? early("aggregate", result, false, null) : input;
    List<PlanEdge> gathered = List.of(new PlanEdge(from, PlanEdge.Flow.ROUND_ROBIN, true));
    return plan.add(
        path,
        "aggregate",
        new Algorithm.Grouping(1, false, OVERHEAD),
        gathered,
        result,
        new OperatorLocation.AtCoordinator());
  }

  private int redistributed(
      String label, TupleVolume result, boolean early, OperatorResources resources) {
    int from = early ? early(label, result, true, resources.memory()) : input;
    return last(
        label,
        new PlanEdge(from, PlanEdge.Flow.HASH, false),
        result,
        new OperatorLocation.Chosen(resources.degree(), null),
        resources.memory());
  }

  /**
   * The early step's output depends on its degree, so it is only an estimate until it is placed.
   */
  private int early(String label, TupleVolume result, boolean needsTable, @Nullable String memory) {
    Algorithm.Grouping algorithm = new Algorithm.Grouping(result.tuples(), true, OVERHEAD);
    int degree = plan.largestDegree(input);
    TupleVolume output =
        result.withTuples(
            Math.round(degree * algorithm.groupsIn(1.0 / degree, plan.output(input).tuples())));
    return plan.add(
        new PlanOperator(
            path,
            "early " + label,
            algorithm,
            List.of(new PlanEdge(input, PlanEdge.Flow.LOCAL, true)),
            output,
            new OperatorLocation.Beside(0),
            needsTable ? table(output, memory) : MemoryNeed.NONE,
            Skew.NONE));
  }

  private int last(
      String label,
      PlanEdge from,
      TupleVolume result,
      OperatorLocation location,
      @Nullable String memory) {
    Algorithm algorithm = new Algorithm.Grouping(result.tuples(), false, OVERHEAD);
    return plan.add(
        new PlanOperator(
            path,
            label,
            algorithm,
            List.of(from),
            result,
            location,
            table(result, memory),
            Skew.NONE));
  }

  private MemoryNeed table(TupleVolume groups, @Nullable String memory) {
    return MemoryNeed.divided(
        OVERHEAD * plan.pages(groups),
        JoinPlanner.LEAST_HASH_PAGES,
        MemoryNeed.Adaptation.PARTITIONS,
        memory);
  }
}
