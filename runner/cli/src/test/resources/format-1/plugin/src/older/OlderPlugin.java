package older;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import snsim.policy.AdmissionPolicy;
import snsim.policy.DataPlacementPolicy;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.MemoryPolicy;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;
import snsim.policy.QueryView;
import snsim.policy.QueueView;
import snsim.policy.RelationView;
import snsim.policy.Setting;

/** One policy of each kind, each with an effect that a test can work out. */
public final class OlderPlugin implements Plugin {
  private static final Setting<Integer> DEGREE = Setting.count("degree", 2, 1, "The processors.");
  private static final Setting<Double> DELAY = Setting.seconds("delay", 0.1, "The wait.");

  @Override
  public List<PolicyDefinition<?>> policies() {
    return List.of(
        PolicyDefinition.of(
            JoinPolicy.class,
            "older-join",
            "A fixed number of the least utilized CPUs.",
            settings ->
                (operator, machine, random) ->
                    leastUtilized(settings.get(DEGREE), operator, machine),
            DEGREE),
        new PolicyDefinition<>(
            MemoryPolicy.class,
            "older-memory",
            "The minimum.",
            List.of(),
            settings ->
                view -> new MemoryPolicy.Allocation(view.minimumPages(), view.minimumPages())),
        PolicyDefinition.of(
            AdmissionPolicy.class,
            "older-admission",
            "After a fixed delay.",
            settings -> new FixedDelay(settings.get(DELAY)),
            DELAY),
        PolicyDefinition.of(
            DataPlacementPolicy.class,
            "older-placement",
            "On the last nodes.",
            settings -> OlderPlugin::onLastNodes));
  }

  private static List<Integer> leastUtilized(
      int degree, OperatorView operator, MachineView machine) {
    if (!(operator.cost(degree, operator.maximumPages(degree)).standAloneSeconds() > 0)) {
      throw new IllegalStateException("the join is said to cost nothing");
    }
    return machine.nodes().stream()
        .sorted(Comparator.comparingDouble(NodeView::cpu))
        .limit(operator.fixedDegree().orElse(degree))
        .map(NodeView::id)
        .toList();
  }

  private static List<List<Integer>> onLastNodes(List<RelationView> all, RandomGenerator random) {
    List<List<Integer>> nodes = new ArrayList<>();
    for (RelationView each : all) {
      int size = each.candidates().size();
      nodes.add(each.candidates().subList(size - each.degree(), size));
    }
    return nodes;
  }

  private record FixedDelay(double seconds) implements AdmissionPolicy {
    @Override
    public List<Admission> admit(QueueView queue, MachineView machine) {
      return queue.waiting().stream().map(each -> Admission.of(each).delayedBy(seconds)).toList();
    }

    @Override
    public void finished(QueryView query, double first, double second) {}
  }
}
