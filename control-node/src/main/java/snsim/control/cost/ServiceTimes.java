package snsim.control.cost;

import snsim.kernel.Time;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.DiskSettings;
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

  /** Returns the time to read or write pages in sequence. */
  public double sequentialIo(double pages) {
    if (pages <= 0) {
      return 0;
    }
    DiskSettings disks = machine.disks();
    return Time.seconds(
        switch (disks.model()) {
          case AVERAGE ->
              Math.max(1, pages / disks.prefetchPages()) * disks.accessTimeNanos()
                  + pages
                      * (disks.prefetchTimeNanos()
                          + disks.controllerTimeNanos()
                          + disks.transferTimeNanos());
          case MECHANICAL ->
              Math.max(1, pages / (disks.contextPages() + 1))
                      * (disks.settleTimeNanos() + disks.rotationTimeNanos() / 2.0)
                  + pages
                      * machine.pageSizeBytes()
                      * Time.SECOND
                      / disks.transferRateBytesPerSecond();
        });
  }

  /** Returns the instructions to copy bytes to or from messages. */
  double copy(double bytes) {
    return costs.copyPage() * bytes / machine.pageSizeBytes();
  }

  /** Returns how many tuples fit in a page. */
  double tuplesPerPage(int tupleBytes) {
    return Math.max(1, machine.pageSizeBytes() / tupleBytes);
  }

  /** Returns the expected full packets in one sender's stream to one receiver. */
  double fullPackets(double tuples, int tupleBytes) {
    double packets = tuples * tupleBytes / machine.network().packetSizeBytes();
    // The last packet is half full on average, and a stream that fits in it has no other.
    return Math.max(0, packets - Math.min(1, Math.max(0.5, 2 - packets)));
  }
}
