package snsim.workload.plan;

import java.util.List;
import snsim.kernel.Portable;

/**
 * One operator of a plan.
 *
 * @param path its key within the scenario's {@code query}, such as {@code join.inner.scan}
 * @param label its name in results, such as {@code hybrid-hash join}
 * @param inputs a join's inner input comes first
 */
public record PlanOperator(
    String path,
    String label,
    Algorithm algorithm,
    List<PlanEdge> inputs,
    TupleVolume output,
    OperatorLocation location,
    MemoryNeed memory,
    Skew skew)
    implements Portable {

  /** Returns the id of the operator that produces one of the inputs. */
  public int producer(int input) {
    return inputs.get(input).producer();
  }

  /** Whether the coordinator must tell the operator to begin, because no input streams into it. */
  public boolean isSource() {
    for (PlanEdge input : inputs) {
      if (input.streams()) {
        return false;
      }
    }
    return true;
  }
}
