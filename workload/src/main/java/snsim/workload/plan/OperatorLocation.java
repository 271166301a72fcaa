package snsim.workload.plan;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;

/** Where an operator runs. */
public sealed interface OperatorLocation extends Portable {
  /** Returns the most processors that this can come to on a machine of so many nodes. */
  default int largestDegree(int nodes) {
    if (this instanceof Data data) {
      return data.degree();
    } else if (this instanceof Chosen chosen && chosen.degree() > 0) {
      return Math.min(nodes, chosen.degree());
    }
    return this instanceof AtCoordinator ? 1 : nodes;
  }

  /** On the nodes, so many, that hold a relation, which is given by its id. */
  record Data(int relation, int degree) implements OperatorLocation {}

  /** On the query's coordinator. */
  record AtCoordinator() implements OperatorLocation {}

  /** On the nodes of one of its inputs. */
  record Beside(int input) implements OperatorLocation {}

  /**
   * On the processors that the control node chooses.
   *
   * @param degree their number, or 0 to leave that to the join policy too
   * @param singleUserOptimum the best degree on an idle machine, or 0 if it is not known
   */
  record Chosen(int degree, int singleUserOptimum) implements OperatorLocation {
    static Chosen of(@Nullable Integer degree, @Nullable Integer singleUserOptimum) {
      return new Chosen(
          degree == null ? 0 : degree, singleUserOptimum == null ? 0 : singleUserOptimum);
    }
  }
}
