package snsim.node.query.exchange;

import snsim.workload.plan.Rows;
import snsim.workload.scenario.Machine;

/**
 * How a stream is cut up. A batch is the packets that travel as one simulated message.
 *
 * @param packets in a full batch: one, unless the unit of work is an extent
 */
public record Batching(double tuplesPerPacket, int packets) {
  /** Works out the batches for tuples of a size. */
  public static Batching of(Rows rows, Machine machine) {
    int packetBytes = machine.network().packetSizeBytes();
    long extentBytes = (long) machine.extentPages() * machine.pageSizeBytes();
    int packets =
        machine.extentPages() == 1
            ? 1
            : (int) Math.max(1, Math.min(1 << 20, extentBytes / packetBytes));
    return new Batching(rows.tuplesPer(packetBytes), packets);
  }

  /** Returns the tuples in a full batch. */
  long tuples() {
    return Math.max(1, (long) (tuplesPerPacket * packets));
  }

  /** Returns the packets that so many tuples fill completely. */
  int fullPackets(long tuples) {
    return (int) (tuples / tuplesPerPacket + 1e-9);
  }
}
