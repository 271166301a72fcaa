package snsim.workload.planner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntSupplier;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.MemoryNeed.Adaptation;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.Skew;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Join;
import snsim.workload.scenario.Scan;

/** Plans one join, given its inputs. */
record JoinPlanner(PlanBuilder plan, Join join, String path) {
  /** One frame for the hash table, and one for the tuples that do not belong in it. */
  static final int LEAST_HASH_PAGES = 2;

  /** Adds the join and returns its id. Each supplier adds an input, if the algorithm needs it. */
  int add(IntSupplier inner, IntSupplier outer) {
    return switch (join.algorithm()) {
      case PPHJ, HYBRID_HASH -> hash(inner.getAsInt(), outer.getAsInt());
      case SORT_MERGE -> merge(inner.getAsInt(), outer.getAsInt());
      case NESTED_LOOP -> throughIndex(outer.getAsInt());
    };
  }

  /** Adds an index nested-loop join, which runs where its inner relation is. */
  private int throughIndex(int outer) {
    Scan scan = (Scan) join.inner();
    PlanBuilder.DrawnRelation relation = plan.pick(scan);
    return plan.add(
        new PlanOperator(
            path,
            "nested-loop join " + String.join(" or ", scan.families()),
            new Algorithm.IndexJoin(
                relation.location().relation(),
                requireNonNull(scan.index()),
                scan.selectivity(),
                scan.ioParallelism()),
            List.of(new PlanEdge(outer, outerFlow(), true)),
            result(relation.selectedBy(scan), plan.output(outer)),
            relation.location(),
            MemoryNeed.NONE,
            skew()));
  }

  private int hash(int inner, int outer) {
    boolean preemptible = join.algorithm() == Join.JoinAlgorithm.PPHJ;
    boolean startTogether =
        join.outerStart() == null
            ? preemptible && join.inner() instanceof Scan && join.outer() instanceof Scan
            : join.outerStart() == Join.OuterStart.WITH_INNER;
    MemoryNeed memory =
        new MemoryNeed(
            join.hashOverhead() * plan.pages(plan.output(inner)),
            innerFlow() == PlanEdge.Flow.BROADCAST,
            LEAST_HASH_PAGES,
            preemptible ? Adaptation.PREEMPTIBLE_PARTITIONS : Adaptation.PARTITIONS,
            join.memory() == null ? "" : join.memory());
    return add(
        preemptible ? "pphj join" : "hybrid-hash join",
        new Algorithm.HashJoin(preemptible, join.hashOverhead()),
        new PlanEdge(inner, innerFlow(), startTogether),
        new PlanEdge(outer, outerFlow(), true),
        memory);
  }

  private int merge(int inner, int outer) {
    boolean sortInner = join.sorted() == Join.Sorted.NEITHER || join.sorted() == Join.Sorted.OUTER;
    boolean sortOuter = join.sorted() == Join.Sorted.NEITHER || join.sorted() == Join.Sorted.INNER;
    PlanEdge innerEdge = new PlanEdge(inner, innerFlow(), !sortInner);
    PlanEdge outerEdge = new PlanEdge(outer, outerFlow(), !sortOuter);
    double pages = 0;
    int leastPages = 0;
    for (PlanEdge edge : List.of(innerEdge, outerEdge)) {
      if (!edge.streams()) {
        int other = edge.producer() == inner ? outer : inner;
        int copies = edge.flow() == PlanEdge.Flow.BROADCAST ? plan.largestDegree(other) : 1;
        pages += copies * plan.pages(plan.output(edge.producer()));
        leastPages += OperatorPlanner.LEAST_SORT_PAGES;
      }
    }
    return add(
        "sort-merge join",
        new Algorithm.MergeJoin(sortInner, sortOuter),
        innerEdge,
        outerEdge,
        MemoryNeed.divided(pages, leastPages, Adaptation.MERGE_PASSES, join.memory()));
  }

  private int add(
      String label, Algorithm algorithm, PlanEdge inner, PlanEdge outer, MemoryNeed memory) {
    OperatorLocation location;
    if (inner.flow() == PlanEdge.Flow.LOCAL) {
      location = new OperatorLocation.Beside(0);
    } else if (outer.flow() == PlanEdge.Flow.LOCAL) {
      location = new OperatorLocation.Beside(1);
    } else {
      location = new OperatorLocation.Chosen(join.degree(), join.singleUserOptimum());
    }
    TupleVolume result = result(plan.output(inner.producer()), plan.output(outer.producer()));
    return plan.add(
        new PlanOperator(
            path, label, algorithm, List.of(inner, outer), result, location, memory, skew()));
  }

  private TupleVolume result(TupleVolume inner, TupleVolume outer) {
    Long given = join.resultTuples();
    long tuples = given == null ? inner.scaled(join.resultSize()).tuples() : given;
    boolean empty = inner.tuples() == 0 || outer.tuples() == 0;
    return new TupleVolume(empty ? 0 : tuples, Math.max(inner.tupleBytes(), outer.tupleBytes()))
        .projected(join.tupleSizeBytes());
  }

  private Skew skew() {
    return new Skew(join.redistributionSkew(), join.productSkew(), plan.position());
  }

  private PlanEdge.Flow innerFlow() {
    return switch (join.distribution()) {
      case REDISTRIBUTE, REDISTRIBUTE_INNER -> PlanEdge.Flow.HASH;
      case BROADCAST_INNER -> PlanEdge.Flow.BROADCAST;
      case LOCAL, REDISTRIBUTE_OUTER, BROADCAST_OUTER -> PlanEdge.Flow.LOCAL;
    };
  }

  private PlanEdge.Flow outerFlow() {
    return switch (join.distribution()) {
      case REDISTRIBUTE, REDISTRIBUTE_OUTER -> PlanEdge.Flow.HASH;
      case BROADCAST_OUTER -> PlanEdge.Flow.BROADCAST;
      case LOCAL, REDISTRIBUTE_INNER, BROADCAST_INNER -> PlanEdge.Flow.LOCAL;
    };
  }
}
