package snsim.control.predictive;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import snsim.control.cost.Overlap;
import snsim.policy.OperatorCost;

/**
 * The best processors at one degree, and their price: the operator's expected response time on
 * them, plus the harm, which is the delay that the operator causes to other requests.
 */
final class DegreeCandidate {
  /** The part of a delay at one node that lies on the critical path of a parallel query. */
  private static final double HARM_WEIGHT = 0.12;

  /** Waits vary, so the last processor to finish is later than the one with the worst mean. */
  private static final double LAST_PROCESSOR = 1.6;

  /**
   * An operator that has waited for memory starts before all of it is free. This is the share that
   * it lacks of the pages between its minimum and its maximum.
   */
  private static final double SHORTFALL = 0.1;

  /** The share of its pages that an operator keeps when other uses of memory squeeze it. */
  private static final double SQUEEZED = 0.6;

  /**
   * What one node's share of the operator is expected to take there, and to cost others.
   *
   * @param savedSeconds the time on its link that the coordinator saves, if this is its node
   */
  private record NodeEstimate(
      NodeOutlook node,
      OperatorCost cost,
      double waitSeconds,
      double workSeconds,
      double savedSeconds,
      double harmSeconds,
      double squeezeChance,
      double squeezeSeconds) {
    double price() {
      return waitSeconds
          + workSeconds
          - savedSeconds
          + squeezeChance * squeezeSeconds
          + HARM_WEIGHT * harmSeconds;
    }
  }

  private final DecisionContext context;
  private final int degree;
  private final Map<Integer, OperatorCost> costByPages = new HashMap<>();
  private final OperatorCost inMemory;
  private final double idleSeconds;
  private final List<NodeEstimate> chosen;
  private final double price;

  DegreeCandidate(DecisionContext context, int degree) {
    this.context = context;
    this.degree = degree;
    inMemory = costWith(context.operator().maximumPages(degree));
    idleSeconds = inMemory.standAloneSeconds();
    // A processor on the coordinator's node meets, on average, half of the coordinator's work.
    double coordinating =
        sum(inMemory, OperatorCost.Phase::coordinatorCpuSeconds) / idleSeconds / 2;
    chosen =
        context.tieOrder().stream()
            .map(node -> isCoordinator(node) ? node.busier(coordinating) : node)
            .map(this::estimate)
            .sorted(Comparator.comparingDouble(NodeEstimate::price))
            .limit(degree)
            .toList();
    price = context.ownWeight() * responseSeconds() + HARM_WEIGHT * harmSeconds();
  }

  /** Returns the weighted sum of the operator's response time and the delay to others. */
  double price() {
    return price;
  }

  List<Integer> nodes() {
    return chosen.stream().map(each -> each.node().id()).toList();
  }

  private NodeEstimate estimate(NodeOutlook node) {
    int most = Math.min(node.reservablePages(), context.operator().maximumPages(degree));
    int least = Math.min(most, context.operator().minimumPages(degree));
    int pages = Math.min(most, node.freePages());
    double wait = 0;
    if (pages < least) {
      // The queries that hold the memory are half done on average. Each further node's worth of
      // reservations ahead of this one takes as long as this operator does.
      double turns = 0.5 + (double) (most - node.freePages()) / node.reservablePages();
      wait = turns * idleSeconds * node.cpuStretch();
      pages = most - (int) (SHORTFALL * (most - least));
    }
    OperatorCost cost = costWith(pages);
    double cpu = sum(cost, OperatorCost.Phase::processorCpuSeconds);
    double disk = sum(cost, OperatorCost.Phase::processorDiskSeconds);
    // The operator's own work raises the utilization, so the harm is taken with half of it added.
    NodeOutlook halfway = node.busier(cpu / context.horizonSeconds() / 2);
    double work = node.stretched(cpu, disk);
    OperatorCost squeezed = costWith(Math.max(least, (int) (SQUEEZED * pages)));
    double squeezedWork =
        node.stretched(
            sum(squeezed, OperatorCost.Phase::processorCpuSeconds),
            sum(squeezed, OperatorCost.Phase::processorDiskSeconds));
    return new NodeEstimate(
        node,
        cost,
        wait,
        work,
        isCoordinator(node) ? sum(cost, OperatorCost.Phase::coordinatorLinkSeconds) / degree : 0,
        cpu * halfway.cpuHarm() + disk * node.diskHarm(),
        node.chanceOfSqueeze(pages),
        squeezedWork - work);
  }

  /** Each phase waits for its slowest producer and its slowest processor. */
  private double responseSeconds() {
    double total = chosen.stream().mapToDouble(NodeEstimate::waitSeconds).max().orElseThrow();
    total += squeezeSeconds();
    // A processor on the coordinator's node sends its part of the result over no link.
    boolean atCoordinator = chosen.stream().map(NodeEstimate::node).anyMatch(this::isCoordinator);
    double remoteResult = atCoordinator ? 1 - 1.0 / degree : 1;
    for (int i = 0; i < inMemory.phases().size(); i++) {
      OperatorCost.Phase phase = inMemory.phases().get(i);
      double producer = 0;
      for (int id : phase.producers()) {
        NodeOutlook node = context.nodes().get(id);
        double seconds = node.stretched(phase.producerCpuSeconds(), phase.producerDiskSeconds());
        producer = Math.max(producer, seconds);
      }
      double processor = 0;
      for (NodeEstimate each : chosen) {
        OperatorCost.Phase own = each.cost().phases().get(i);
        double seconds =
            each.node().stretched(own.processorCpuSeconds(), own.processorDiskSeconds());
        processor = Math.max(processor, seconds);
      }
      double coordinator = context.coordinator().stretched(phase.coordinatorCpuSeconds(), 0);
      total +=
          Overlap.seconds(
              Overlap.withLink(coordinator, remoteResult * phase.coordinatorLinkSeconds()),
              Overlap.withLink(producer, phase.producerLinkSeconds()),
              Overlap.withLink(LAST_PROCESSOR * processor, phase.processorLinkSeconds()));
    }
    return total;
  }

  /** One processor that overflows holds up the whole operator. */
  private double squeezeSeconds() {
    double noneSqueezed = 1;
    double longest = 0;
    for (NodeEstimate each : chosen) {
      noneSqueezed *= 1 - each.squeezeChance();
      longest = Math.max(longest, each.squeezeSeconds());
    }
    return (1 - noneSqueezed) * longest;
  }

  private double harmSeconds() {
    double total = chosen.stream().mapToDouble(NodeEstimate::harmSeconds).sum();
    for (OperatorCost.Phase phase : inMemory.phases()) {
      total += phase.coordinatorCpuSeconds() * context.coordinator().cpuHarm();
      for (int id : phase.producers()) {
        total += phase.producerCpuSeconds() * context.nodes().get(id).cpuHarm();
      }
    }
    return total;
  }

  private boolean isCoordinator(NodeOutlook node) {
    return node.id() == context.coordinator().id();
  }

  private OperatorCost costWith(int pages) {
    return costByPages.computeIfAbsent(pages, each -> context.operator().cost(degree, each));
  }

  static double sum(OperatorCost cost, ToDoubleFunction<OperatorCost.Phase> part) {
    double total = 0;
    for (OperatorCost.Phase phase : cost.phases()) {
      total += part.applyAsDouble(phase);
    }
    return total;
  }
}
