package snsim.cluster.split;

import snsim.kernel.Portable;
import snsim.kernel.engine.OutgoingEvents;
import snsim.kernel.engine.Partition;

/**
 * What one partition tells another after a window, even if it has no events for it.
 *
 * @param bound the earliest event that the sender holds or has just sent to anyone
 */
public record WindowBatch(
    long bound, int[] nodes, long[] times, long[] orders, Portable[] messages) {
  /** Sorts a window's outgoing events into one batch for each partition. */
  static WindowBatch[] deal(long bound, OutgoingEvents outbox, int[] owners, int partitions) {
    int[] counts = new int[partitions];
    for (int i = 0; i < outbox.size(); i++) {
      counts[owners[outbox.node(i)]]++;
    }
    WindowBatch[] batches = new WindowBatch[partitions];
    for (int peer = 0; peer < partitions; peer++) {
      int size = counts[peer];
      batches[peer] =
          new WindowBatch(bound, new int[size], new long[size], new long[size], new Portable[size]);
    }
    for (int i = outbox.size() - 1; i >= 0; i--) {
      int peer = owners[outbox.node(i)];
      int slot = --counts[peer];
      batches[peer].nodes[slot] = outbox.node(i);
      batches[peer].times[slot] = outbox.time(i);
      batches[peer].orders[slot] = outbox.order(i);
      batches[peer].messages[slot] = (Portable) outbox.message(i);
    }
    return batches;
  }

  void deliverTo(Partition partition) {
    for (int i = 0; i < nodes.length; i++) {
      partition.runner().accept(nodes[i], times[i], orders[i], messages[i]);
    }
  }
}
