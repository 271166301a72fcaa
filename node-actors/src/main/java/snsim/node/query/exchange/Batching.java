package snsim.node.query.exchange;

import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.Machine;

/**
 * How a stream is cut up. A batch is the packets that travel as one simulated message.
 *
 * @param packets in a full batch: one, unless the unit of work is an extent
 */
public record Batching(double tuplesPerPacket, int packets) {
  /** Larger batches would hold a stream's tuples back until its end, and undo the pipeline. */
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

  /** Returns the packets that so many tuples fill completely. */
  int fullPackets(long tuples) {
    return (int) (tuples / tuplesPerPacket + 1e-9);
  }
}
