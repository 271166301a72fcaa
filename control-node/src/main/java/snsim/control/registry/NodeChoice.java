package snsim.control.registry;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.workload.scenario.NodeRange;

/** The check of a policy's choice of nodes. */
public final class NodeChoice {
  private NodeChoice() {}

  /**
   * Says what is wrong with a choice, if anything.
   *
   * @param degree how many nodes there must be, or 0 for any number
   */
  public static Optional<String> fault(
      @Nullable List<Integer> chosen, NodeRange allowed, int degree) {
    if (chosen == null || chosen.isEmpty()) {
      return Optional.of("chose no node");
    }
    BitSet seen = new BitSet();
    for (Integer node : chosen) {
      if (node == null || !allowed.contains(node)) {
        return Optional.of(
            "chose node %s, which is not one of %s to %s"
                .formatted(node, allowed.from(), allowed.to() - 1));
      }
      if (seen.get(node)) {
        return Optional.of("chose node " + node + " twice, in " + chosen);
      }
      seen.set(node);
    }
    return degree == 0 || chosen.size() == degree
        ? Optional.empty()
        : Optional.of("chose the nodes " + chosen + ", but the degree is fixed at " + degree);
  }
}
