package snsim.workload.planner;

import java.util.ArrayList;
import java.util.List;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.MemoryNeed.Adaptation;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Aggregate;
import snsim.workload.scenario.Distinct;
import snsim.workload.scenario.Join;
import snsim.workload.scenario.MultiJoin;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.OperatorResources;
import snsim.workload.scenario.Project;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Sort;
import snsim.workload.scenario.Union;

/**
 * Adds one operator of a scenario to a plan, after its inputs. Each case returns the new operator's
 * id.
 *
 * @param path the operator's key within the scenario's {@code query}
 */
record OperatorPlanner(PlanBuilder plan, String path) implements Operator.OperatorVisitor<Integer> {
  /** A merge needs two inputs and an output. */
  static final int LEAST_SORT_PAGES = 3;

  /** Adds an operator whose key follows the given prefix, and returns its id. */
  static int add(PlanBuilder plan, Operator operator, String prefix) {
    return operator.accept(new OperatorPlanner(plan, prefix + operator.key()));
  }

  @Override
  public Integer scan(Scan scan) {
    PlanBuilder.DrawnRelation relation = plan.pick(scan);
    Algorithm read =
        new Algorithm.RelationScan(
            relation.location().relation(),
            scan.index(),
            scan.sortTupleIds(),
            scan.ioParallelism(),
            plan.position());
    String label = "scan " + String.join(" or ", scan.families());
    return plan.add(path, label, read, List.of(), relation.selectedBy(scan), relation.location());
  }

  @Override
  public Integer join(Join join) {
    return new JoinPlanner(plan, join, path)
        .add(() -> input(join.inner(), "inner"), () -> input(join.outer(), "outer"));
  }

  @Override
  public Integer multiJoin(MultiJoin multiJoin) {
    return subtree(multiJoin, multiJoin.expand());
  }

  /** Adds part of a multi-join's tree, which is one of its inputs or else one of its joins. */
  private int subtree(MultiJoin multiJoin, Operator root) {
    int leaf = multiJoin.inputs().indexOf(root);
    if (leaf >= 0) {
      return input(root, "inputs." + leaf);
    }
    Join join = (Join) root;
    return new JoinPlanner(plan, join, path)
        .add(() -> subtree(multiJoin, join.inner()), () -> subtree(multiJoin, join.outer()));
  }

  @Override
  public Integer aggregate(Aggregate aggregate) {
    return new GroupPlanner(plan, path, input(aggregate.input(), "input")).aggregate(aggregate);
  }

  @Override
  public Integer distinct(Distinct distinct) {
    return new GroupPlanner(plan, path, input(distinct.input(), "input")).distinct(distinct);
  }

  @Override
  public Integer sort(Sort sort) {
    int input = input(sort.input(), "input");
    TupleVolume rows = plan.output(input);
    OperatorResources resources = sort.resources();
    MemoryNeed memory =
        MemoryNeed.divided(
            plan.pages(rows), LEAST_SORT_PAGES, Adaptation.MERGE_PASSES, resources.memory());
    Algorithm algorithm = new Algorithm.MergeSort();
    return plan.addBlocking(
        path, "sort", algorithm, input, rows, memory, sort.redistribute(), resources.degree());
  }

  @Override
  public Integer project(Project project) {
    int input = input(project.input(), "input");
    TupleVolume rows =
        plan.output(input).scaled(project.selectivity()).projected(project.tupleSizeBytes());
    List<PlanEdge> inputs = List.of(new PlanEdge(input, PlanEdge.Flow.LOCAL, true));
    return plan.add(
        path, "project", new Algorithm.Filter(), inputs, rows, new OperatorLocation.Beside(0));
  }

  @Override
  public Integer union(Union union) {
    List<PlanEdge> inputs = new ArrayList<>();
    long tuples = 0;
    int widest = 1;
    for (Operator operator : union.inputs()) {
      int input = input(operator, "inputs." + inputs.size());
      inputs.add(new PlanEdge(input, PlanEdge.Flow.LOCAL, true));
      tuples += plan.output(input).tuples();
      widest = Math.max(widest, plan.output(input).tupleBytes());
    }
    TupleVolume rows = new TupleVolume(tuples, widest);
    OperatorLocation where = new OperatorLocation.Beside(0);
    return plan.add(path, "union", new Algorithm.Pass(), List.copyOf(inputs), rows, where);
  }

  private int input(Operator operator, String key) {
    return add(plan, operator, path + "." + key + ".");
  }
}
