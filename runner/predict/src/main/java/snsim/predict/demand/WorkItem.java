package snsim.predict.demand;

import java.util.Map;
import java.util.TreeMap;

/** Part of one request's work, in instructions, pages and bytes, summed over its nodes. */
final class WorkItem {
  final NodeShares where;
  final double[] pages = new double[DiskAccessKind.values().length];

  /** The data pages that it passes through the buffer, by relation. */
  final Map<Integer, Double> scannedPages = new TreeMap<>();

  double instructions;
  double cpuVisits;
  double sentBytes;
  double receivedBytes;

  /** How many of a node's disks it keeps busy at once. */
  int ioParallelism = 1;

  WorkItem(NodeShares where) {
    this.where = where;
  }

  /** Adds instructions that are executed in so many turns at the CPU. */
  WorkItem compute(double total, double turns) {
    instructions += total;
    cpuVisits += total > 0 ? turns : 0;
    return this;
  }

  WorkItem transfer(DiskAccessKind io, double count) {
    pages[io.ordinal()] += count;
    return this;
  }

  double totalPages() {
    double total = 0;
    for (double count : pages) {
      total += count;
    }
    return total;
  }
}
