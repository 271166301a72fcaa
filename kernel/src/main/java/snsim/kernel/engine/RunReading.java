package snsim.kernel.engine;

import java.util.Comparator;
import java.util.List;
import snsim.kernel.Hashing;
import snsim.kernel.Portable;

/** The state of a whole run at one simulated time. */
public record RunReading(long timeNanos, List<PartitionReading> partitions) implements Portable {
  /** Returns the nodes in node order, which is the order in which statistics must be merged. */
  public List<NodeReading> nodes() {
    return partitions.stream()
        .flatMap(partition -> partition.nodes().stream())
        .sorted(Comparator.comparingInt(NodeReading::node))
        .toList();
  }

  /** Returns a hash of every event so far. It does not depend on the partitioning. */
  public long fingerprint() {
    long hash = 0;
    for (NodeReading node : nodes()) {
      hash = Hashing.combine(hash, node.fingerprint());
    }
    return hash;
  }

  /** Returns the number of messages delivered so far, with and without delay. */
  public long events() {
    return partitions.stream().mapToLong(PartitionReading::events).sum();
  }

  /** Returns what fixed windows have done so far. It does not depend on the partitioning. */
  public HeldMessages held() {
    return nodes().stream().map(NodeReading::held).reduce(HeldMessages.NONE, HeldMessages::plus);
  }

  /** Returns the number of windows so far. */
  public long windows() {
    return partitions.stream().mapToLong(PartitionReading::windows).max().orElse(0);
  }
}
