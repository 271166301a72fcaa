package snsim.control.cost;

import snsim.kernel.Time;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Machine;

/** What single operations take on a node with the machine's usual hardware, in seconds. */
public record ServiceTimes(Machine machine, Costs costs) {
  /** Returns the time for instructions, which a node's CPUs share. */
  public double cpu(double instructions) {
    return instructions / (machine.cpu().mips() * 1e6 * machine.cpu().count());
  }

  /** Returns the time of a message on the wire. */
  public double latency() {
    return Time.seconds((double) machine.network().latencyNanos());
  }

  /** Returns the instructions to copy bytes to or from messages. */
  double copy(double bytes) {
    return costs.copyPage() * bytes / machine.pageSizeBytes();
  }

  /** Returns how many tuples fit in a packet, or what part of one does. */
  double tuplesPerPacket(int tupleBytes) {
    double tuples = (double) machine.network().packetSizeBytes() / tupleBytes;
    return tuples < 1 ? tuples : Math.floor(tuples);
  }

  /** Returns how many tuples fit in a page. */
  double tuplesPerPage(int tupleBytes) {
    return Math.max(1, machine.pageSizeBytes() / tupleBytes);
  }
}
