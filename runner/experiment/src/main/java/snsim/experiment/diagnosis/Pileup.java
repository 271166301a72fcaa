package snsim.experiment.diagnosis;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import snsim.node.meter.Awaited;

/**
 * Requests that gather at one resource, on a few nodes or all over the machine.
 *
 * @param nodes the worst first; every node, unless it is local
 * @param requests their mean number
 */
record Pileup(Awaited resource, List<Integer> nodes, boolean local, double requests) {
  /** Nodes stand out if each has this many times the requests of any other. */
  private static final double GAP = 3;

  /** Nodes also stand out if they have half of the requests, and are at most one in so many. */
  private static final int FEW = 8;

  /** Returns the nodes that stand out by their requests, or else the whole machine. */
  static Pileup of(Awaited resource, double[] requests) {
    NodeSpread spread = NodeSpread.of(requests, node -> true);
    List<Integer> few = requests.length == 1 ? List.of(0) : spread.aboveGap(GAP);
    if (few.isEmpty()) {
      few = spread.holdingHalf(requests.length / FEW);
    }
    // Admission is decided for the whole machine, wherever a query has arrived.
    return few.isEmpty() || resource == Awaited.ADMISSION
        ? everywhere(resource, requests)
        : new Pileup(resource, List.copyOf(few), true, spread.sum(few));
  }

  static Pileup everywhere(Awaited resource, double[] requests) {
    NodeSpread spread = NodeSpread.of(requests, node -> true);
    return new Pileup(resource, spread.order(), false, spread.sum(spread.order()));
  }

  int worstNode() {
    return nodes.get(0);
  }

  boolean atServer() {
    return Awaited.SERVERS.contains(resource);
  }

  double sum(IntToDoubleFunction byNode) {
    return nodes.stream().mapToDouble(byNode::applyAsDouble).sum();
  }

  double mean(IntToDoubleFunction byNode) {
    return sum(byNode) / nodes.size();
  }
}
