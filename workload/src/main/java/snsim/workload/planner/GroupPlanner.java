package snsim.workload.planner;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.MemoryNeed.Adaptation;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.Skew;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Aggregate;
import snsim.workload.scenario.Distinct;
import snsim.workload.scenario.OperatorResources;

/**
 * Plans an aggregation or a duplicate removal: an early step on the input's nodes, if the scenario
 * asks for one, and a final step where the tuples of each group meet.
 *
 * @param input the id of the operator that produces the tuples
 */
record GroupPlanner(PlanBuilder plan, String path, int input) {
  /** The size of a hash table of groups, as a multiple of the size of its tuples. */
  private static final double OVERHEAD = 1.05;

  int aggregate(Aggregate aggregate) {
    TupleVolume rows = plan.output(input).projected(aggregate.tupleSizeBytes());
    Long groups = aggregate.groups();
    if (groups == null) {
      return scalar(rows.withTuples(1), aggregate.early());
    }
    TupleVolume result = rows.withTuples(Math.min(groups, rows.tuples()));
    return aggregate.redistribute()
        ? redistributed("aggregate", result, aggregate.early(), aggregate.resources())
        : last("aggregate", input, result, false, aggregate.resources());
  }

  int distinct(Distinct distinct) {
    TupleVolume rows = plan.output(input);
    long kept = Math.min(rows.tuples(), Math.max(1, rows.scaled(distinct.resultSize()).tuples()));
    return redistributed("distinct", rows.withTuples(kept), distinct.early(), distinct.resources());
  }

  /** Adds an aggregate of the whole input, which the coordinator completes. */
  private int scalar(TupleVolume result, boolean early) {
    int from = early ? early("aggregate", result, false, null) : input;
    List<PlanEdge> gathered = List.of(new PlanEdge(from, PlanEdge.Flow.ROUND_ROBIN, true));
    Algorithm one = new Algorithm.Grouping(1, false, OVERHEAD);
    return plan.add(path, "aggregate", one, gathered, result, new OperatorLocation.AtCoordinator());
  }

  private int redistributed(
      String label, TupleVolume result, boolean early, OperatorResources resources) {
    int from = early ? early(label, result, true, resources.memory()) : input;
    return last(label, from, result, true, resources);
  }

  /**
   * The early step's output depends on its degree, so it is an estimate until the step is placed.
   */
  private int early(String label, TupleVolume result, boolean needsTable, @Nullable String policy) {
    Algorithm.Grouping algorithm = new Algorithm.Grouping(result.tuples(), true, OVERHEAD);
    int degree = plan.largestDegree(input);
    double groupsEach = algorithm.groupsIn(1.0 / degree, plan.output(input).tuples());
    TupleVolume rows = result.withTuples(Math.round(degree * groupsEach));
    List<PlanEdge> inputs = List.of(new PlanEdge(input, PlanEdge.Flow.LOCAL, true));
    OperatorLocation where = new OperatorLocation.Beside(0);
    MemoryNeed memory = needsTable ? table(rows, policy) : MemoryNeed.NONE;
    return plan.add(
        new PlanOperator(
            path, "early " + label, algorithm, inputs, rows, where, memory, Skew.NONE));
  }

  private int last(
      String label,
      int from,
      TupleVolume result,
      boolean redistribute,
      OperatorResources resources) {
    Algorithm algorithm = new Algorithm.Grouping(result.tuples(), false, OVERHEAD);
    MemoryNeed memory = table(result, resources.memory());
    return plan.addBlocking(
        path, label, algorithm, from, result, memory, redistribute, resources.degree());
  }

  private MemoryNeed table(TupleVolume groups, @Nullable String policy) {
    double pages = OVERHEAD * plan.pages(groups);
    return MemoryNeed.divided(pages, JoinPlanner.LEAST_HASH_PAGES, Adaptation.PARTITIONS, policy);
  }
}
