package snsim.control.registry;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.OperatorView;
import snsim.policy.PolicyTrait;
import snsim.workload.scenario.NodeRange;

/** The check of a policy's choice of nodes. */
public final class NodeChoice {
  private NodeChoice() {}

  /** Says what is wrong with a join policy's choice, if anything, a broken promise included. */
  public static Optional<String> fault(
      List<Integer> chosen,
      OperatorView operator,
      MachineView machine,
      ActivePolicy<JoinPolicy> policy) {
    int degree = operator.fixedDegree().orElse(0);
    if (degree == 0
        && policy.declares(PolicyTrait.USES_DATA_NODES)
        && !new HashSet<>(chosen).equals(new HashSet<>(operator.dataNodes()))) {
      return Optional.of("declares USES_DATA_NODES, but chose the nodes " + chosen);
    }
    return fault(chosen, new NodeRange(0, machine.nodes().size()), degree);
  }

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
