package snsim.node.trace;

import java.util.List;
import snsim.kernel.Hashing;
import snsim.kernel.Portable;
import snsim.workload.scenario.NodeRange;

/**
 * Which part of a run is traced.
 *
 * @param toNanos exclusive
 * @param nodes empty for all of them
 * @param sample the share of messages and of queries that is kept
 */
public record TraceFilter(long fromNanos, long toNanos, List<NodeRange> nodes, double sample)
    implements Portable {
  /** The filter of a run that is not traced. */
  public static final TraceFilter NOTHING = new TraceFilter(0, 0, List.of(), 0);

  /** Whether the run is traced at all. */
  public boolean isOn() {
    return fromNanos < toNanos;
  }

  /** Whether any of the time from one instant to another, both included, is in the period. */
  public boolean overlaps(long startNanos, long endNanos) {
    return startNanos < toNanos && endNanos >= fromNanos;
  }

  /** Whether a node is traced. */
  public boolean includes(int node) {
    for (NodeRange range : nodes) {
      if (range.contains(node)) {
        return true;
      }
    }
    return nodes.isEmpty();
  }

  /** Whether one of a node's events is in the sample. It uses a hash, so the run is unchanged. */
  public boolean samples(int node, long event) {
    return (Hashing.combine(Hashing.combine(1, node), event) >>> 11) * 0x1p-53 < sample;
  }
}
