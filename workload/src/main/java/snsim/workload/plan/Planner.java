package snsim.workload.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import snsim.kernel.random.RandomStream;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.Declustering;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.Aggregate;
import snsim.workload.scenario.Distinct;
import snsim.workload.scenario.Join;
import snsim.workload.scenario.MultiJoin;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Project;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Sort;
import snsim.workload.scenario.Union;

/** Turns a scenario's query into the plan of one request. */
public final class Planner {
  /** A merge needs two inputs and an output. */
  static final int LEAST_SORT_PAGES = 3;

  private final PlanBuilder plan;

  private Planner(PlanBuilder plan) {
    this.plan = plan;
  }

  /** Plans a query. The seed decides which relations it reads, and where its keys lie. */
  public static QueryPlan plan(Query query, Scenario scenario, Catalog catalog, long seed) {
    RandomStream random = new RandomStream(seed);
    Function<List<String>, PlanBuilder.Drawn> relations =
        families -> {
          int choice = families.size() == 1 ? 0 : random.nextInt(families.size());
          StoredRelation drawn = catalog.family(families.get(choice)).pick(random);
          return new PlanBuilder.Drawn(
              new TupleVolume(drawn.tuples(), drawn.settings().tupleSizeBytes()),
              new OperatorLocation.Data(drawn.id(), drawn.degree()));
        };
    PipelineTree tree = tree(query, new PlanBuilder(scenario.machine(), relations, random));
    List<Pipeline> pipelines =
        switch (query.schedule()) {
          case STAGED -> PipelineSchedulers.staged(tree);
          case NO_STRETCH ->
              PipelineSchedulers.noStretch(tree, PipelineLoad.estimate(tree, scenario, catalog));
          case DOUBLE_STRETCH ->
              PipelineSchedulers.doubleStretch(
                  tree, PipelineLoad.estimate(tree, scenario, catalog));
        };
    return assemble(query, tree, pipelines);
  }

  /**
   * Plans a query on the largest relations that it can draw, without a catalog. The plan has the
   * right sizes and stages, but names no relation and cannot be run.
   */
  public static QueryPlan largest(Query query, Scenario scenario) {
    Comparator<Relation> bySize =
        Comparator.comparingDouble(each -> (double) each.largestTuples() * each.tupleSizeBytes());
    Function<List<String>, PlanBuilder.Drawn> relations =
        families -> {
          Relation relation = families.stream().map(scenario::relation).max(bySize).orElseThrow();
          long tuples = relation.largestTuples();
          return new PlanBuilder.Drawn(
              new TupleVolume(tuples, relation.tupleSizeBytes()),
              new OperatorLocation.Data(-1, Declustering.degree(scenario, relation, tuples)));
        };
    PipelineTree tree =
        tree(query, new PlanBuilder(scenario.machine(), relations, new RandomStream(0)));
    List<PipelineLoad> alike = Collections.nCopies(tree.size(), new PipelineLoad(1, 1));
    boolean staged = query.schedule() == Query.Schedule.STAGED;
    return assemble(
        query,
        tree,
        staged ? PipelineSchedulers.staged(tree) : PipelineSchedulers.doubleStretch(tree, alike));
  }

  private static PipelineTree tree(Query query, PlanBuilder builder) {
    Planner planner = new Planner(builder);
    planner.result(query.result(), planner.add(query.operator(), ""));
    return new PipelineTree(builder.operators());
  }

  private static QueryPlan assemble(Query query, PipelineTree tree, List<Pipeline> pipelines) {
    Integer tasks = query.cpuParallelism();
    return new QueryPlan(
        tree.operators(),
        pipelines,
        tree.pipelineOf(),
        query.start(),
        query.pipelines(),
        tasks == null ? 0 : tasks);
  }

  /** Adds an operator after its inputs, and returns its id. */
  private int add(Operator operator, String prefix) {
    if (operator instanceof Scan scan) {
      return scan(scan, prefix + "scan");
    } else if (operator instanceof Join join) {
      return join(join, prefix + "join");
    } else if (operator instanceof MultiJoin joins) {
      return multiJoin(joins, joins.expand(), prefix + "multi-join");
    } else if (operator instanceof Sort sort) {
      return sort(sort, prefix + "sort");
    } else if (operator instanceof Aggregate aggregate) {
      int input = add(aggregate.input(), prefix + "aggregate.input.");
      return new GroupPlanner(plan, prefix + "aggregate", input).aggregate(aggregate);
    } else if (operator instanceof Distinct distinct) {
      int input = add(distinct.input(), prefix + "distinct.input.");
      return new GroupPlanner(plan, prefix + "distinct", input).distinct(distinct);
    } else if (operator instanceof Project project) {
      return project(project, prefix + "project");
    }
    return union((Union) operator, prefix + "union");
  }

  private int scan(Scan scan, String path) {
    PlanBuilder.Drawn relation = plan.pick(scan);
    Algorithm read =
        new Algorithm.RelationScan(
            relation.location().relation(),
            scan.index(),
            scan.sortTupleIds(),
            scan.ioParallelism(),
            plan.position());
    return plan.add(
        path,
        "scan " + String.join(" or ", scan.families()),
        read,
        List.of(),
        JoinPlanner.selected(scan, relation),
        relation.location());
  }

  private int join(Join join, String path) {
    JoinPlanner planner = new JoinPlanner(plan, join, path);
    if (join.algorithm() == Join.JoinAlgorithm.NESTED_LOOP) {
      return planner.throughIndex(add(join.outer(), path + ".outer."));
    }
    return planner.of(add(join.inner(), path + ".inner."), add(join.outer(), path + ".outer."));
  }

  private int multiJoin(MultiJoin shorthand, Operator subtree, String path) {
    int leaf = shorthand.inputs().indexOf(subtree);
    if (leaf >= 0) {
      return add(subtree, path + ".inputs." + leaf + ".");
    }
    Join join = (Join) subtree;
    JoinPlanner planner = new JoinPlanner(plan, join, path);
    if (join.algorithm() == Join.JoinAlgorithm.NESTED_LOOP) {
      return planner.throughIndex(multiJoin(shorthand, join.outer(), path));
    }
    return planner.of(
        multiJoin(shorthand, join.inner(), path), multiJoin(shorthand, join.outer(), path));
  }

  private int sort(Sort sort, String path) {
    int input = add(sort.input(), path + ".input.");
    TupleVolume rows = plan.output(input);
    return plan.add(
        new PlanOperator(
            path,
            "sort",
            new Algorithm.MergeSort(),
            List.of(
                new PlanEdge(
                    input, sort.redistribute() ? PlanEdge.Flow.HASH : PlanEdge.Flow.LOCAL, false)),
            rows,
            sort.redistribute()
                ? OperatorLocation.Chosen.of(sort.allotment().degree(), null)
                : new OperatorLocation.Beside(0),
            MemoryNeed.fixed(plan.pages(rows), LEAST_SORT_PAGES, sort.allotment().memory()),
            Skew.NONE));
  }

  private int project(Project project, String path) {
    int input = add(project.input(), path + ".input.");
    TupleVolume rows =
        plan.output(input).scaled(project.selectivity()).projected(project.tupleSizeBytes());
    List<PlanEdge> inputs = List.of(new PlanEdge(input, PlanEdge.Flow.LOCAL, true));
    return plan.add(
        path, "project", new Algorithm.Filter(), inputs, rows, new OperatorLocation.Beside(0));
  }

  private int union(Union union, String path) {
    List<PlanEdge> inputs = new ArrayList<>();
    long tuples = 0;
    int widest = 1;
    for (Operator operator : union.inputs()) {
      int input = add(operator, path + ".inputs." + inputs.size() + ".");
      inputs.add(new PlanEdge(input, PlanEdge.Flow.LOCAL, true));
      tuples += plan.output(input).tuples();
      widest = Math.max(widest, plan.output(input).tupleBytes());
    }
    return plan.add(
        path,
        "union",
        new Algorithm.Pass(),
        List.copyOf(inputs),
        new TupleVolume(tuples, widest),
        new OperatorLocation.Beside(0));
  }

  private void result(Query.ResultHandling result, int root) {
    List<PlanEdge> inputs = List.of(new PlanEdge(root, PlanEdge.Flow.ROUND_ROBIN, true));
    if (result == Query.ResultHandling.RETURN) {
      plan.add(
          "result",
          "return",
          new Algorithm.Pass(),
          inputs,
          plan.output(root),
          new OperatorLocation.AtCoordinator());
    } else if (result == Query.ResultHandling.STORE) {
      plan.add(
          "result",
          "store",
          new Algorithm.Store(),
          inputs,
          plan.output(root),
          new OperatorLocation.Beside(0));
    }
  }
}
