package snsim.workload.planner;

import java.util.List;
import java.util.stream.IntStream;
import snsim.workload.plan.PlanEdge;
import snsim.workload.plan.PlanOperator;

/**
 * A plan cut into pipelines wherever an operator needs a whole input before it can go on. Each
 * pipeline but the last feeds one later pipeline, its parent.
 */
final class PipelineTree {
  private final List<PlanOperator> operators;
  private final int[] pipelineOf;
  private final int[] parents;

  PipelineTree(List<PlanOperator> operators) {
    this.operators = operators;
    int cuts = 0;
    for (PlanOperator operator : operators) {
      cuts += (int) operator.inputs().stream().filter(edge -> !edge.streams()).count();
    }
    pipelineOf = new int[operators.size()];
    parents = new int[cuts + 1];
    int next = cuts;
    pipelineOf[operators.size() - 1] = next;
    parents[next] = -1;
    for (int id = operators.size() - 1; id >= 0; id--) {
      for (PlanEdge input : operators.get(id).inputs()) {
        if (input.streams()) {
          pipelineOf[input.producer()] = pipelineOf[id];
        } else {
          next--;
          pipelineOf[input.producer()] = next;
          parents[next] = pipelineOf[id];
        }
      }
    }
  }

  List<PlanOperator> operators() {
    return operators;
  }

  int[] pipelineOf() {
    return pipelineOf;
  }

  int size() {
    return parents.length;
  }

  /** Returns the pipeline that this one feeds, or -1 for the last. */
  int parent(int pipeline) {
    return parents[pipeline];
  }

  int[] children(int pipeline) {
    return IntStream.range(0, pipeline).filter(other -> parents[other] == pipeline).toArray();
  }

  /** Returns the number of pipelines between this one and the result. */
  int depth(int pipeline) {
    return parents[pipeline] < 0 ? 0 : 1 + depth(parents[pipeline]);
  }
}
