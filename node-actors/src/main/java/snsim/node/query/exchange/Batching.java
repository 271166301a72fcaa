package snsim.node.query.exchange;

import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Machine;

/**
 * How a stream of tuples is cut into batches. A batch is one simulated message.
 *
 * @param packets in a full batch: one, or up to {@code machine.extent-pages}
 */
public record Batching(double tuplesPerPacket, int packets) {
  /** With fewer and larger batches, tuples would wait for the stream's end, undoing pipelining. */
  private static final int LEAST_BATCHES = 16;

  /** Works out the batches for a stream, given what goes from one sender to one receiver. */
  public static Batching of(TupleVolume perPair, Machine machine) {
    int packetBytes = machine.network().packetSizeBytes();
    double packets = Math.min(machine.extentPages(), perPair.pages(packetBytes) / LEAST_BATCHES);
    return new Batching(perPair.tuplesPer(packetBytes), (int) Math.max(1, packets));
  }

  /** Returns the tuples in a full batch. */
  long tuples() {
    return Math.max(1, (long) (tuplesPerPacket * packets));
  }

  /** Returns the packets that the given tuples fill completely. */
  int fullPackets(long tuples) {
    return (int) (tuples / tuplesPerPacket + 1e-9);
  }
}
