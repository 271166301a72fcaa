package snsim.node.query.operator;

/** How a hash table that may not fit is split between memory and disk. Sizes are in pages. */
final class Partitions {
  /** Tuples are whole, so an even share can exceed the planned one by a part of a page. */
  private static final double SLACK = 0.5;

  private Partitions() {}

  /**
   * Returns the share of a table that the hybrid hash join (DeWitt et al., 1984) keeps in memory:
   * all that is left after one output buffer for each partition on disk.
   */
  static double hybridShare(double table, int memory) {
    if (table <= memory + SLACK) {
      return 1;
    }
    double onDisk = Math.ceil((table - memory) / (memory - 1));
    return Math.max(0, memory - onDisk) / table;
  }

  /** Returns the number of partitions that PPHJ (Pang et al., 1993) makes. */
  static int preemptibleCount(double table) {
    return (int) Math.max(1, Math.ceil(Math.sqrt(table)));
  }

  /**
   * Returns the share of PPHJ's partitions that fit, with an output buffer for each of the others.
   *
   * @param built the size of the table so far
   */
  static double preemptibleShare(int count, double built, int memory) {
    if (built <= memory + SLACK) {
      return 1;
    }
    double beyondBuffer = built / count - 1;
    return memory < count ? 0 : Math.floor((memory - count) / beyondBuffer) / count;
  }

  /**
   * Returns how many more times the tuples on disk must be split, because with less than the square
   * root of the table one pass leaves partitions that are too large.
   */
  static int extraPasses(double table, int memory) {
    int passes = 0;
    for (double reach = (double) memory * memory; table > reach + SLACK; reach *= memory) {
      passes++;
    }
    return passes;
  }
}
