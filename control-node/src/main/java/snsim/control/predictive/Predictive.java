package snsim.control.predictive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ListSampler;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorCost;
import snsim.policy.OperatorView;
import snsim.policy.PolicyDefinition;

/**
 * Estimates, for each degree, the response time on the nodes that suit it best and the delay that
 * it would cause others, and takes the cheapest. Its drawback: it is only as good as the cost
 * model, and costs more to simulate than a fixed rule. Its constants were chosen on {@code
 * conf/predictive/develop.conf}.
 */
public final class Predictive implements JoinPolicy {
  /** The policy as a scenario names it. */
  public static final PolicyDefinition<JoinPolicy> DEFINITION =
      PolicyDefinition.of(
          JoinPolicy.class,
          "predictive",
          "The degree and nodes with the least estimated response time, counting the delay caused to others.",
          settings -> new Predictive());

  /** The time constant of the running means. */
  private static final double MEMORY_SECONDS = 8;

  /** About this part of a join's time is CPU work, and so stretches with the load. */
  private static final double CPU_PART = 0.7;

  /** How strongly memory in use raises the weight of the operator's own response time. */
  private static final double CROWDING = 0.5;

  /** Every degree up to this one is tried. Beyond it, the step is the degree divided by this. */
  private static final int FINE_DEGREES = 16;

  private final List<NodeHistory> histories = new ArrayList<>();
  private double lastSeconds = Double.NEGATIVE_INFINITY;

  @Override
  public List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random) {
    DecisionContext context = assess(operator, machine, random);
    return degrees(operator, machine.nodes().size())
        .mapToObj(degree -> new DegreeCandidate(context, degree))
        .min(Comparator.comparingDouble(DegreeCandidate::price))
        .orElseThrow()
        .nodes();
  }

  /** Works out each node's outlook. Operators that already run are taken to be like this one. */
  private DecisionContext assess(
      OperatorView operator, MachineView machine, RandomGenerator random) {
    int degree = Math.min(machine.nodes().size(), operator.singleUserOptimum());
    OperatorCost cost = operator.cost(degree, operator.maximumPages(degree));
    double meanCpu = machine.nodes().stream().mapToDouble(NodeView::cpu).average().orElseThrow();
    double horizon = cost.standAloneSeconds() / (1 - CPU_PART * meanCpu);
    double load = DegreeCandidate.sum(cost, OperatorCost.Phase::processorCpuSeconds) / horizon;
    double loadPerPage = load / Math.max(1, operator.maximumPages(degree));

    double weight = 1 - StrictMath.exp((lastSeconds - machine.nowSeconds()) / MEMORY_SECONDS);
    lastSeconds = machine.nowSeconds();
    List<NodeOutlook> nodes = new ArrayList<>();
    for (NodeView node : machine.nodes()) {
      if (histories.size() == node.id()) {
        histories.add(new NodeHistory());
      }
      nodes.add(histories.get(node.id()).update(node, weight, loadPerPage));
    }
    List<NodeOutlook> tieOrder = new ArrayList<>(nodes);
    ListSampler.shuffle(random::nextLong, tieOrder);
    double memoryUse = nodes.stream().mapToDouble(NodeOutlook::memoryUse).average().orElseThrow();
    return new DecisionContext(operator, nodes, tieOrder, horizon, 1 / (1 - CROWDING * memoryUse));
  }

  private static IntStream degrees(OperatorView operator, int nodes) {
    if (operator.fixedDegree().isPresent()) {
      return operator.fixedDegree().stream();
    }
    IntStream fewer =
        IntStream.iterate(
            1, degree -> degree < nodes, degree -> degree + 1 + degree / FINE_DEGREES);
    return IntStream.concat(fewer, IntStream.of(nodes));
  }
}
