package snsim.workload.plan;

import java.util.List;
import snsim.kernel.Portable;
import snsim.workload.scenario.Query;

/**
 * One query, ready to be placed and run.
 *
 * @param operators each after its inputs, so that the last is the root; an operator's id is its
 *     place here
 * @param pipelines the units that the coordinator starts, each after those that feed it
 * @param pipelineOf for each operator, the pipeline in which it produces its output
 * @param cpuParallelism the tasks of one pipeline on one node, or 0 for one on each CPU
 */
public record QueryPlan(
    List<PlanOperator> operators,
    List<Pipeline> pipelines,
    int[] pipelineOf,
    Query.StartProtocol start,
    Query.Pipelines piping,
    int cpuParallelism)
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

  /**
   * Returns the operator that decides where the given one runs: itself, unless it runs beside an
   * input.
   */
  public int anchorOf(int id) {
    return anchorOf(operators, id);
  }

  static int anchorOf(List<PlanOperator> operators, int id) {
    PlanOperator operator = operators.get(id);
    return operator.location() instanceof OperatorLocation.Beside beside
        ? anchorOf(operators, operator.inputs().get(beside.input()).producer())
        : id;
  }
}
