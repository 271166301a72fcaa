package snsim.workload.cost;

import java.util.Arrays;

/** A running total of instructions, pages and packets, over all the nodes that share some work. */
public class Work {
  /** By the ordinal of their {@link DiskAccessKind}. */
  private final double[] pages = new double[DiskAccessKind.values().length];

  /**
   * Leaves out the instructions that start disk accesses, which {@link CostModel#instructions}
   * adds.
   */
  double instructions;

  /** The separate turns at the CPU in which the instructions run. */
  public double cpuTurns;

  public double sentPackets;
  public double sentBytes;
  public double receivedBytes;

  /** The reads that each node keeps under way. With more than one, CPU and disks overlap. */
  public int readsAtOnce = 1;

  /** The disks of a node that those reads keep busy. */
  public int disksAtOnce = 1;

  /** Adds instructions that run in so many turns at the CPU. */
  public final Work compute(double count, double turns) {
    instructions += count;
    cpuTurns += count > 0 ? turns : 0;
    return this;
  }

  /** Adds pages that are read or written. */
  public final Work transfer(DiskAccessKind kind, double count) {
    pages[kind.ordinal()] += count;
    return this;
  }

  /** Adds all of some other work. */
  public final Work add(Work other) {
    Arrays.setAll(pages, kind -> pages[kind] + other.pages[kind]);
    sentPackets += other.sentPackets;
    sentBytes += other.sentBytes;
    receivedBytes += other.receivedBytes;
    readsAtOnce = Math.max(readsAtOnce, other.readsAtOnce);
    disksAtOnce = Math.max(disksAtOnce, other.disksAtOnce);
    return compute(other.instructions, other.cpuTurns);
  }

  /** Returns the pages of one kind of access. */
  public final double pages(DiskAccessKind kind) {
    return pages[kind.ordinal()];
  }

  /** Returns all pages read and written. */
  public final double pages() {
    double total = 0;
    for (double count : pages) {
      total += count;
    }
    return total;
  }
}
