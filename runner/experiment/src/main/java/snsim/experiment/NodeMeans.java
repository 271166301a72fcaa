package snsim.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import snsim.experiment.results.NodeResult;
import snsim.experiment.results.Resource;

/** Averages each node's utilizations over the replications. */
final class NodeMeans {
  private final List<double[]> sums = new ArrayList<>();
  private int replications;

  /** Adds one replication; an empty list, from a run that measured nothing, does not count. */
  void add(List<NodeResult> nodes) {
    replications += nodes.isEmpty() ? 0 : 1;
    for (NodeResult node : nodes) {
      if (node.node() == sums.size()) {
        sums.add(new double[Resource.values().length]);
      }
      for (Resource resource : Resource.values()) {
        sums.get(node.node())[resource.ordinal()] += node.utilization(resource);
      }
    }
  }

  List<NodeResult> means() {
    return IntStream.range(0, sums.size())
        .mapToObj(
            node ->
                new NodeResult(
                    node,
                    mean(node, Resource.CPU),
                    mean(node, Resource.DISK),
                    mean(node, Resource.MEMORY),
                    mean(node, Resource.NETWORK)))
        .toList();
  }

  private double mean(int node, Resource resource) {
    return sums.get(node)[resource.ordinal()] / replications;
  }
}
