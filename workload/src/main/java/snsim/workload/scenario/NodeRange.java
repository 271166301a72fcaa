package snsim.workload.scenario;

import java.util.stream.IntStream;

/** The nodes numbered from {@code from} up to, but not including, {@code to}. */
public record NodeRange(int from, int to) {
  /** Returns the number of nodes. */
  public int size() {
    return to - from;
  }

  /** Whether the node is one of them. */
  public boolean contains(int node) {
    return node >= from && node < to;
  }

  /** Returns their numbers in ascending order. */
  public int[] toArray() {
    return IntStream.range(from, to).toArray();
  }
}
