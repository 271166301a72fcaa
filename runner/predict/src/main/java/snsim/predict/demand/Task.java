package snsim.predict.demand;

import java.util.Map;
import java.util.TreeMap;

/** Part of one request's work, in instructions, pages and bytes, summed over its nodes. */
final class Task {
  final Spread where;
  final double[] pages = new double[Io.values().length];

  /** The data pages that it passes through the buffer, by relation. */
  final Map<Integer, Double> scannedPages = new TreeMap<>();

  double instructions;
  double cpuVisits;
  double sentBytes;
  double receivedBytes;

  /** How many of a node's disks it keeps busy at once. */
  int ioParallelism = 1;

  Task(Spread where) {
    this.where = where;
  }

  /** Adds instructions that are executed in so many turns at the CPU. */
  Task compute(double total, double turns) {
    instructions += total;
    cpuVisits += total > 0 ? turns : 0;
    return this;
  }

  Task transfer(Io io, double count) {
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
