package snsim.control.predictive;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import snsim.control.cost.Overlap;
import snsim.policy.OperatorCost;

/**
 * The best processors at one degree, and what they are expected to cost the operator and others.
 */
final class DegreeCandidate {
  /** The part of a delay at one node that lies on the critical path of a parallel query. */
  private static final double HARM_WEIGHT = 0.08;

  /** Waits vary, so the last processor to finish is later than the one with the worst mean. */
  private static final double LAST_PROCESSOR = 1.6;

  /**
   * The part of its maximum, beyond its minimum, that an operator misses after waiting for memory.
   */
  private static final double SHORTFALL = 0.1;

  /** What one node would make of its part of the operator. */
  private record NodeEstimate(
      NodeOutlook node,
      OperatorCost cost,
      double waitSeconds,
      double workSeconds,
      double harmSeconds) {
    double price() {
      return waitSeconds + workSeconds + HARM_WEIGHT * harmSeconds;
    }
  }

  private final DecisionContext situation;
  private final int degree;
  private final Map<Integer, OperatorCost> costByPages = new HashMap<>();
  private final OperatorCost inMemory;
  private final double idleSeconds;
  private final List<NodeEstimate> chosen;
  private final double price;

  DegreeCandidate(DecisionContext situation, int degree) {
    this.situation = situation;
    this.degree = degree;
    inMemory = costWith(situation.operator().maximumPages(degree));
    idleSeconds = inMemory.standAloneSeconds();
    // A processor on the coordinator's node meets, on average, half of the coordinator's work.
    double coordinating =
        sum(inMemory, OperatorCost.Phase::coordinatorCpuSeconds) / idleSeconds / 2;
    chosen =
        situation.tieOrder().stream()
            .map(
                node ->
                    share(
                        node.id() == situation.coordinator().id()
                            ? node.busier(coordinating)
                            : node))
            .sorted(Comparator.comparingDouble(NodeEstimate::price))
            .limit(degree)
            .toList();
    price = situation.ownWeight() * responseSeconds() + HARM_WEIGHT * harmSeconds();
  }

  /** Returns the weighted sum of its response time and the delay to others. */
  double price() {
    return price;
  }

  List<Integer> nodes() {
    return chosen.stream().map(share -> share.node().id()).toList();
  }

  private NodeEstimate share(NodeOutlook node) {
    int most = Math.min(node.reservablePages(), situation.operator().maximumPages(degree));
    int least = Math.min(most, situation.operator().minimumPages(degree));
    int pages = Math.min(most, node.freePages());
    double wait = 0;
    if (pages < least) {
      // The holders are half done on average, and each further nodeful takes a whole turn.
      double turns = 0.5 + (double) (most - node.freePages()) / node.reservablePages();
      wait = turns * idleSeconds * node.cpuStretch();
      pages = most - (int) (SHORTFALL * (most - least));
    }
    OperatorCost cost = costWith(pages);
    double cpu = sum(cost, OperatorCost.Phase::processorCpuSeconds);
    double disk = sum(cost, OperatorCost.Phase::processorDiskSeconds);
    // Harm rises as the work itself fills the CPU, so it is taken halfway.
    NodeOutlook halfway = node.busier(cpu / situation.horizonSeconds() / 2);
    return new NodeEstimate(
        node,
        cost,
        wait,
        cpu * node.cpuStretch() + disk * node.diskStretch(),
        cpu * halfway.cpuHarm() + disk * node.diskHarm());
  }

  /** Each phase waits for its slowest producer and its slowest processor. */
  private double responseSeconds() {
    double total = chosen.stream().mapToDouble(NodeEstimate::waitSeconds).max().orElseThrow();
    for (int i = 0; i < inMemory.phases().size(); i++) {
      OperatorCost.Phase phase = inMemory.phases().get(i);
      double producer = 0;
      for (int id : phase.producers()) {
        producer =
            Math.max(
                producer,
                stretched(
                    situation.nodes().get(id),
                    phase.producerCpuSeconds(),
                    phase.producerDiskSeconds()));
      }
      double processor = 0;
      for (NodeEstimate share : chosen) {
        OperatorCost.Phase own = share.cost().phases().get(i);
        processor =
            Math.max(
                processor,
                stretched(share.node(), own.processorCpuSeconds(), own.processorDiskSeconds()));
      }
      total +=
          Overlap.seconds(
              stretched(situation.coordinator(), phase.coordinatorCpuSeconds(), 0),
              producer,
              LAST_PROCESSOR * processor);
    }
    return total;
  }

  private double harmSeconds() {
    double total = chosen.stream().mapToDouble(NodeEstimate::harmSeconds).sum();
    for (OperatorCost.Phase phase : inMemory.phases()) {
      total += phase.coordinatorCpuSeconds() * situation.coordinator().cpuHarm();
      for (int id : phase.producers()) {
        total += phase.producerCpuSeconds() * situation.nodes().get(id).cpuHarm();
      }
    }
    return total;
  }

  private OperatorCost costWith(int pages) {
    return costByPages.computeIfAbsent(pages, each -> situation.operator().cost(degree, each));
  }

  private static double stretched(NodeOutlook node, double cpuSeconds, double diskSeconds) {
    return cpuSeconds * node.cpuStretch() + diskSeconds * node.diskStretch();
  }

  static double sum(OperatorCost cost, ToDoubleFunction<OperatorCost.Phase> part) {
    double total = 0;
    for (OperatorCost.Phase phase : cost.phases()) {
      total += part.applyAsDouble(phase);
    }
    return total;
  }
}
