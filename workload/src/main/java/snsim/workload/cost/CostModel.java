package snsim.workload.cost;

import snsim.kernel.Time;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Machine;

/**
 * Prices the steps that queries and transactions have in common, and turns work into time on an
 * idle node with the machine's usual hardware. {@link OperatorWork} has the algorithms.
 *
 * @param usedBlocks how much of a disk holds data, which bounds a seek
 */
public record CostModel(Machine machine, Costs costs, long usedBlocks) {
  /** Returns the instructions to begin and end a query or a transaction. */
  public double beginAndEnd() {
    return costs.beginTransaction() + costs.endTransaction();
  }

  /** Returns the coordinator's instructions to start so many instances of operators. */
  public double scheduling(double instances) {
    return instances * costs.scheduleOperator();
  }

  /** Returns the instructions to start and end a scan on one node. */
  public double scanStartAndEnd() {
    return costs.startScan() + costs.endScan();
  }

  /** Returns the instructions to send packets that carry so many bytes in all. */
  public double sending(double packets, double bytes) {
    return packets * costs.sendMessage() + copying(bytes);
  }

  /** Returns the instructions to receive packets that carry so many bytes in all. */
  public double receiving(double packets, double bytes) {
    return packets * costs.receiveMessage() + copying(bytes);
  }

  /** Returns the bytes of so many messages that start operators, or report their start or end. */
  public double operatorMessageBytes(double messages) {
    return messages * machine.network().operatorMessageSizeBytes();
  }

  /** Returns the instructions to send one of those messages and receive one. */
  public double exchangingOperatorMessages() {
    return sending(1, operatorMessageBytes(1)) + receiving(1, operatorMessageBytes(1));
  }

  /** Charges both ends for packets that cross the network. */
  public void send(Work from, Work to, double packets, double bytes) {
    from.compute(sending(packets, bytes), packets);
    to.compute(receiving(packets, bytes), packets);
    from.sentPackets += packets;
    from.sentBytes += bytes;
    to.receivedBytes += bytes;
  }

  /** Returns the instructions for a transaction to find one tuple through an index, and read it. */
  public double selectingTuple(int indexLevels) {
    return scanStartAndEnd() + indexLevels * costs.readTuple() + examining(1) + costs.lock();
  }

  /** Returns the instructions to write tuples to pages or buffers. */
  public double writing(double tuples) {
    return tuples * costs.writeTuple();
  }

  /** Adds writes of the log, and returns the seconds that each waits away from the node's disks. */
  public double forceLog(Work work, double writes) {
    Long deviceNanos = machine.log().writeTimeNanos();
    if (deviceNanos == null) {
      work.transfer(DiskAccessKind.FORCED_WRITE, writes);
    } else {
      work.compute(writes * costs.startIo(), writes);
    }
    return Time.seconds(
        (double) machine.log().groupWaitNanos() + (deviceNanos == null ? 0 : deviceNanos));
  }

  /** Returns all of some work's instructions, with those that start its disk accesses. */
  public double instructions(Work work) {
    return work.instructions + work.pages() * costs.startIo();
  }

  /** Returns the time for instructions that a node's CPUs share. */
  public double cpuSeconds(double instructions) {
    return instructions / (machine.cpu().mips() * 1e6 * machine.cpu().count());
  }

  /** Returns how long each of the nodes that share some work waits for its disks. */
  public double diskSeconds(Work work, double nodes) {
    if (work.pages() == 0) {
      return 0;
    }
    DiskService disk = idleDisk();
    double seconds = 0;
    for (DiskAccessKind kind : DiskAccessKind.values()) {
      DiskService.PageTime page = disk.of(kind);
      seconds += work.pages(kind) * (page.busySeconds() + page.delaySeconds());
    }
    double overlapped = seconds / nodes / Math.min(work.disksAtOnce, machine.disks().count());
    // However few pages a stream has, the disk must first reach them.
    double oneAccess = disk.of(DiskAccessKind.RANDOM_READ).busySeconds();
    return Math.max(overlapped, Math.min(1, work.pages() / nodes) * oneAccess);
  }

  /** Returns the times of a disk that serves one stream at a time. */
  public DiskService idleDisk() {
    return new DiskService(machine.disks(), machine.pageSizeBytes(), usedBlocks, 0);
  }

  /** Returns the time of a message on the wire. */
  public double latencySeconds() {
    return Time.seconds((double) machine.network().latencyNanos());
  }

  /** Returns the time that bytes take on one node's network link; 0 if its rate is unlimited. */
  public double linkSeconds(double bytes) {
    Double rate = machine.network().bandwidthBytesPerSecond();
    return rate == null ? 0 : bytes / rate;
  }

  /** Returns the instructions to read stored tuples and test them against a predicate. */
  double examining(double tuples) {
    return tuples * (costs.readTuple() + costs.applyPredicate());
  }

  /** Returns the instructions to find one key's place among so many. */
  double comparing(double keys) {
    return costs.compareTuple() * StrictMath.log(Math.max(1, keys)) / StrictMath.log(2);
  }

  private double copying(double bytes) {
    return costs.copyPage() * bytes / machine.pageSizeBytes();
  }
}
