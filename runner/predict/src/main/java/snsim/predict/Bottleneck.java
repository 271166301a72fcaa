package snsim.predict;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import snsim.experiment.results.Resource;

/**
 * The busiest resource that requests queue for.
 *
 * @param nodes in words, the nodes on which the resource is about as busy as on the busiest one
 * @param utilization the resource's mean utilization over those nodes
 */
public record Bottleneck(Resource resource, String nodes, double utilization) {
  /**
   * The resources that can always be the bottleneck. Full memory is one only if queries wait for
   * it.
   */
  public static final List<Resource> CANDIDATES =
      List.of(Resource.CPU, Resource.DISK, Resource.NETWORK);

  /** A node with at least this share of the busiest one's utilization counts as equally busy. */
  private static final double NEARLY = 0.85;

  private static final int MOST_RANGES = 3;

  /** Finds the bottleneck, given each resource's utilization on each node. */
  public static Bottleneck among(Map<Resource, double[]> utilizations) {
    Resource busiest = Resource.CPU;
    double[] levels = {0};
    double peak = -1;
    for (Resource resource : Resource.values()) {
      double[] byNode = utilizations.getOrDefault(resource, new double[0]);
      for (double level : byNode) {
        if (level > peak) {
          busiest = resource;
          levels = byNode;
          peak = level;
        }
      }
    }
    BitSet nodes = new BitSet();
    double sum = 0;
    for (int node = 0; node < levels.length; node++) {
      if (levels[node] >= NEARLY * peak) {
        nodes.set(node);
        sum += levels[node];
      }
    }
    return new Bottleneck(busiest, inWords(nodes, levels.length), sum / nodes.cardinality());
  }

  /** Returns the resource and its place, as in "CPU on nodes 0-15". */
  public String where() {
    return (resource == Resource.CPU ? "CPU" : resource.key()) + " on " + nodes;
  }

  private static String inWords(BitSet nodes, int all) {
    if (nodes.cardinality() == 1) {
      return "node " + nodes.nextSetBit(0);
    }
    if (nodes.cardinality() == all) {
      return "all nodes";
    }
    List<String> ranges = new ArrayList<>();
    int first = nodes.nextSetBit(0);
    while (first >= 0) {
      int last = nodes.nextClearBit(first) - 1;
      ranges.add(first == last ? Integer.toString(first) : first + "-" + last);
      first = nodes.nextSetBit(last + 1);
    }
    return ranges.size() <= MOST_RANGES
        ? "nodes " + String.join(", ", ranges)
        : nodes.cardinality() + " of " + all + " nodes";
  }
}
