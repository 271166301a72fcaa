package example;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;

/** Runs a join on the least busy nodes, and on fewer than usual rather than on a busy one. */
final class AvoidBusy implements JoinPolicy {
  static final Setting<Double> LIMIT =
      Setting.number("limit", 0.6, 0, 1, "The CPU utilization above which a node is busy.");

  static final PolicyDefinition<JoinPolicy> DEFINITION =
      PolicyDefinition.of(
          JoinPolicy.class,
          "avoid-busy",
          "The single-user optimum, on the least utilized CPUs, less any that are busy.",
          settings -> new AvoidBusy(settings.get(LIMIT)),
          LIMIT);

  private final double limit;

  private AvoidBusy(double limit) {
    this.limit = limit;
  }

  @Override
  public List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random) {
    long quiet = machine.nodes().stream().filter(node -> node.cpu() <= limit).count();
    int wanted =
        quiet == 0
            ? operator.singleUserOptimum()
            : (int) Math.min(quiet, operator.singleUserOptimum());
    return machine.nodes().stream()
        .sorted(Comparator.comparingDouble(NodeView::cpu))
        .limit(operator.fixedDegree().orElse(wanted))
        .map(NodeView::id)
        .toList();
  }
}
