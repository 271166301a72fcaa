package snsim.workload.plan;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import snsim.kernel.Portable;
import snsim.workload.scenario.Query;

/**
 * One query, ready to be placed and run.
 *
 * @param operators each after its inputs, so that the last is the root; an operator's id is its
 *     place here
 * @param pipelines the units that the coordinator starts, each after those that feed it
 * @param pipelineOf for each operator, the pipeline in which it produces its output
 * @param piping how tuples pass between operators on one node
 * @param cpuParallelism the tasks of one pipeline on one node, or 0 for one on each CPU
 * @param locksPages whether the query's isolation level locks every data page that is read
 * @param governed whether a governor may cancel or demote the query at any moment
 */
public record QueryPlan(
    List<PlanOperator> operators,
    List<Pipeline> pipelines,
    int[] pipelineOf,
    Query.StartProtocol start,
    Query.Pipelines piping,
    int cpuParallelism,
    boolean locksPages,
    boolean governed)
    implements Portable {

  /** Returns the operator with the given id. */
  public PlanOperator operator(int id) {
    return operators.get(id);
  }

  /** Returns the first stage in which an operator holds its working space. */
  public int firstStage(int id) {
    int first = lastStage(id);
    for (PlanEdge input : operator(id).inputs()) {
      first = Math.min(first, lastStage(input.producer()));
    }
    return first;
  }

  /** Returns the last stage in which an operator holds its working space. */
  public int lastStage(int id) {
    return pipelines.get(pipelineOf[id]).stage();
  }

  /** Returns the operator that produces one input of another. */
  public PlanOperator producer(int id, int input) {
    return operator(operator(id).producer(input));
  }

  /** Returns the ids of the operators that need processors or memory from the control node. */
  public List<Integer> controlled() {
    return IntStream.range(0, operators.size())
        .filter(
            id ->
                operator(id).location() instanceof OperatorLocation.Chosen
                    || operator(id).memory().isNeeded())
        .boxed()
        .toList();
  }

  /**
   * Returns the nodes on which an operator runs.
   *
   * @param ofRelation the nodes that hold the relation with a given id
   * @param chosen the control node's choice for a given place in {@link #controlled}
   */
  public int[] nodesOf(
      int id, IntFunction<int[]> ofRelation, int coordinator, IntFunction<int[]> chosen) {
    return operator(id)
        .location()
        .match(
            data -> ofRelation.apply(data.relation()),
            new int[] {coordinator},
            input -> nodesOf(operator(id).producer(input), ofRelation, coordinator, chosen),
            free -> chosen.apply(controlled().indexOf(id)));
  }

  /**
   * Returns the operator that decides where the given one runs: itself, unless it runs beside an
   * input.
   */
  public int anchorOf(int id) {
    return operator(id)
        .location()
        .match(data -> id, id, input -> anchorOf(operator(id).producer(input)), chosen -> id);
  }

  /** Returns an operator's degree, or the largest possible where the control node decides. */
  public static int largestDegree(List<PlanOperator> operators, int id, int nodes) {
    PlanOperator operator = operators.get(id);
    return operator
        .location()
        .match(
            OperatorLocation.Data::degree,
            1,
            input -> largestDegree(operators, operator.producer(input), nodes),
            chosen -> chosen.degree() == null ? nodes : Math.min(nodes, chosen.degree()));
  }
}
