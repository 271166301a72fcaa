package snsim.control.join;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;

/**
 * Runs a join on the nodes that hold its inner input, as systems without load balancing do. Its
 * drawback: it ignores load, so the nodes of a small or popular relation do all of its joins.
 */
final class DataNodes implements JoinPolicy {
  static final PolicyDefinition<JoinPolicy> DEFINITION =
      PolicyDefinition.of(
              JoinPolicy.class,
              "data-nodes",
              "The nodes that hold the inner input. A fixed degree takes some of them at random, and others if they are too few.",
              settings -> new DataNodes())
          .declaring(PolicyTrait.USES_DATA_NODES);

  @Override
  public List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random) {
    if (operator.fixedDegree().isEmpty()) {
      return operator.dataNodes();
    }
    Set<Integer> holders = new HashSet<>(operator.dataNodes());
    List<NodeView> ranked = ProcessorSelection.RANDOM.rank(machine, random);
    ranked.sort(Comparator.comparing(node -> !holders.contains(node.id())));
    return ProcessorSelection.first(operator.fixedDegree().getAsInt(), ranked);
  }
}
