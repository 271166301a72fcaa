package snsim.workload.planner;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import snsim.kernel.random.RandomStream;
import snsim.workload.plan.Algorithm;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;
import snsim.workload.plan.QueryPlan;
import snsim.workload.plan.Skew;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scan;

/** A plan under construction, with the random choices that planning makes. */
final class PlanBuilder {
  /** The member of a family that a query reads. */
  record DrawnRelation(TupleVolume rows, OperatorLocation.Data location) {
    TupleVolume selectedBy(Scan scan) {
      return rows.scaled(scan.selectivity()).projected(scan.tupleSizeBytes());
    }
  }

  private final Machine machine;
  private final Function<List<String>, DrawnRelation> relations;
  private final RandomStream random;
  private final List<PlanOperator> operators = new ArrayList<>();

  PlanBuilder(
      Machine machine, Function<List<String>, DrawnRelation> relations, RandomStream random) {
    this.machine = machine;
    this.relations = relations;
    this.random = random;
  }

  /** Appends an operator and returns its id. */
  int add(PlanOperator operator) {
    operators.add(operator);
    return operators.size() - 1;
  }

  /** Appends an operator that needs no memory and has no skew. */
  int add(
      String path,
      String label,
      Algorithm algorithm,
      List<PlanEdge> inputs,
      TupleVolume output,
      OperatorLocation location) {
    return add(
        new PlanOperator(
            path, label, algorithm, inputs, output, location, MemoryNeed.NONE, Skew.NONE));
  }

  /**
   * Appends an operator that takes in its whole input before it produces anything.
   *
   * @param redistribute whether it runs on processors of its own, not on the input's nodes
   */
  int addBlocking(
      String path,
      String label,
      Algorithm algorithm,
      int input,
      TupleVolume output,
      MemoryNeed memory,
      boolean redistribute,
      @Nullable Integer degree) {
    PlanEdge.Flow flow = redistribute ? PlanEdge.Flow.HASH : PlanEdge.Flow.LOCAL;
    List<PlanEdge> inputs = List.of(new PlanEdge(input, flow, false));
    OperatorLocation where =
        redistribute ? new OperatorLocation.Chosen(degree, null) : new OperatorLocation.Beside(0);
    return add(new PlanOperator(path, label, algorithm, inputs, output, where, memory, Skew.NONE));
  }

  List<PlanOperator> operators() {
    return List.copyOf(operators);
  }

  TupleVolume output(int id) {
    return operators.get(id).output();
  }

  double pages(TupleVolume rows) {
    return rows.pages(machine.pageSizeBytes());
  }

  /** Draws the relation that a scan reads. */
  DrawnRelation pick(Scan scan) {
    return relations.apply(scan.families());
  }

  /** Draws a number from 0 up to 1, which places a scan's keys or a join's busiest processor. */
  double position() {
    return random.nextDouble();
  }

  /** Returns an operator's degree, or the largest possible where the control node decides. */
  int largestDegree(int id) {
    return QueryPlan.largestDegree(operators, id, machine.nodes());
  }
}
