package snsim.predict.demand;

import snsim.workload.plan.Algorithm;
import snsim.workload.plan.HashPartitions;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Costs;

/** The work of one operator, by the textbook formula for its algorithm. */
final class OperatorWork {
  private final Platform platform;
  private final Costs costs;
  private final QueryPlan plan;
  private final Stages stages;
  private final int id;
  private final PlanOperator operator;
  private final double degree;
  private final double memory;

  /** The tuples that arrive from each input, over all its nodes. */
  private final double[] arriving;

  private double tempPages;

  OperatorWork(
      Platform platform, QueryPlan plan, PredictedPlacement placement, Stages stages, int id) {
    this.platform = platform;
    this.plan = plan;
    this.stages = stages;
    this.id = id;
    costs = platform.costs();
    operator = plan.operator(id);
    degree = placement.of(id).degree();
    memory = placement.pages(id);
    arriving = new double[operator.inputs().size()];
  }

  /** Adds the work to the stages, and returns the temporary pages that it writes and reads. */
  double add(LoadConditions conditions) {
    Exchanges exchanges = new Exchanges(platform, plan.piping());
    for (int input = 0; input < arriving.length; input++) {
      PlanEdge edge = operator.inputs().get(input);
      WorkItem producer = stages.producing(edge.producer());
      arriving[input] = exchanges.pass(rows(input), edge.flow(), producer, taking(input));
    }
    Algorithm method = operator.algorithm();
    WorkItem own = stages.producing(id);
    double output = (double) operator.output().tuples();
    if (method instanceof Algorithm.RelationScan read) {
      own.ioParallelism = read.ioParallelism();
      reads(read.relation(), conditions).scan(own, read.index(), read.sortTupleIds(), output);
    } else if (method instanceof Algorithm.Filter) {
      own.compute(arriving[0] * (costs.applyPredicate() + costs.writeTuple()), 0);
    } else if (!(method instanceof Algorithm.Pass)) {
      own.compute(degree * (costs.startJoin() + costs.endJoin()), degree);
      addAlgorithm(method, own, output, conditions);
    }
    return tempPages;
  }

  private void addAlgorithm(
      Algorithm method, WorkItem own, double output, LoadConditions conditions) {
    if (method instanceof Algorithm.HashJoin join) {
      double table = join.overhead() * pages(0) / degree;
      double spilled = spilledShare(table, join.preemptible());
      hash(0, costs.insertTuple(), spilled, stages.finishing(id));
      hash(1, costs.probeTuple(), spilled, stages.finishing(id));
    } else if (method instanceof Algorithm.MergeJoin join) {
      double sorted = (join.sortInner() ? pages(0) : 0) + (join.sortOuter() ? pages(1) : 0);
      for (int input = 0; input < 2; input++) {
        if ((input == 0 ? join.sortInner() : join.sortOuter()) && sorted > 0) {
          sort(input, memory * pages(input) / sorted);
        }
      }
      own.compute((arriving[0] + arriving[1]) * costs.compareTuple(), 0);
    } else if (method instanceof Algorithm.IndexJoin join) {
      own.ioParallelism = Math.max(own.ioParallelism, join.ioParallelism());
      double fetched = join.selectivity() > 0 ? output / join.selectivity() : 0;
      reads(join.relation(), conditions).lookUp(own, join.index(), arriving[0], fetched);
    } else if (method instanceof Algorithm.MergeSort) {
      sort(0, memory);
    } else if (method instanceof Algorithm.Grouping grouping) {
      double table = grouping.overhead() * operator.output().pages(pageBytes()) / degree;
      double spilled = memory == 0 ? 0 : spilledShare(table, false);
      hash(0, costs.aggregateTuple() + (memory > 0 ? costs.probeTuple() : 0), spilled, own);
      own.compute(memory > 0 ? output * costs.insertTuple() : 0, 0);
    } else if (method instanceof Algorithm.Store) {
      own.transfer(DiskAccessKind.SEQUENTIAL_WRITE, pages(0));
    }
  }

  /** Handles an input's tuples at once, or writes them out and handles them {@code later}. */
  private void hash(int input, double instructionsEach, double spilled, WorkItem later) {
    double tuples = arriving[input];
    taking(input).compute((1 - spilled) * tuples * instructionsEach, pages(input));
    later.compute(spilled * tuples * instructionsEach, 0);
    spill(input, spilled, later);
  }

  /** Sorts runs as large as the memory, and merges them in as few passes as it allows. */
  private void sort(int input, double frames) {
    double each = Math.max(2, arriving[input] / degree);
    double comparisons = arriving[input] * StrictMath.log(each) / StrictMath.log(2);
    taking(input).compute(comparisons * costs.compareTuple(), pages(input));
    double runs = pages(input) / degree / Math.max(1, frames);
    if (runs > 1 + 1e-9) {
      double fanIn = Math.max(2, Math.floor(frames) - 1);
      double passes = Math.ceil(StrictMath.log(Math.ceil(runs)) / StrictMath.log(fanIn) - 1e-9);
      spill(input, passes, stages.producing(id));
    }
  }

  private void spill(int input, double times, WorkItem reader) {
    double pages = times * pages(input);
    taking(input).compute(times * arriving[input] * costs.writeTuple(), 0);
    taking(input).transfer(DiskAccessKind.SEQUENTIAL_WRITE, pages);
    reader.compute(times * arriving[input] * costs.readTuple(), pages);
    reader.transfer(DiskAccessKind.SEQUENTIAL_READ, pages);
    tempPages += 2 * pages;
  }

  private double spilledShare(double tablePages, boolean preemptible) {
    return HashPartitions.fits(tablePages, memory)
        ? 0
        : HashPartitions.spilledShare(tablePages, memory, preemptible);
  }

  private Reads reads(int relation, LoadConditions conditions) {
    return new Reads(platform, conditions, platform.catalog().relation(relation));
  }

  private WorkItem taking(int input) {
    return stages.taking(id, operator.inputs().get(input));
  }

  private TupleVolume rows(int input) {
    return plan.operator(operator.inputs().get(input).producer()).output();
  }

  private double pages(int input) {
    return arriving[input] / rows(input).tuplesPer(pageBytes());
  }

  private int pageBytes() {
    return platform.scenario().machine().pageSizeBytes();
  }
}
