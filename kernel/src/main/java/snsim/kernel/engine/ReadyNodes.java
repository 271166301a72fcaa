package snsim.kernel.engine;

import java.util.Arrays;
import snsim.kernel.Time;

/**
 * Finds the nodes that have work in a window, through a tree of minima over the nodes' next event
 * times. Within a window nodes cannot affect each other, so each node runs all its events in one
 * go, while its state is in the CPU cache. Subtrees with no event in the window are skipped.
 */
final class ReadyNodes {
  private static final int FAN_OUT = 8;

  /** Runs one node's events before a time, and returns the time of its next event. */
  interface NodeRunner {
    long run(int slot, long endNanos);
  }

  /** Entry 0 is the root, and the children of entry i start at {@code FAN_OUT * i + 1}. */
  private final long[] minima;

  private final int firstLeaf;
  private final NodeRunner runner;

  ReadyNodes(int slots, NodeRunner runner) {
    int inner = Math.max(1, (slots + FAN_OUT - 3) / (FAN_OUT - 1));
    this.minima = new long[inner * FAN_OUT + 1];
    this.firstLeaf = inner;
    this.runner = runner;
    Arrays.fill(minima, Time.NEVER);
  }

  long earliest() {
    return minima[0];
  }

  /** Records that a node has an event at the given time. */
  void announce(int slot, long time) {
    int entry = firstLeaf + slot;
    while (time < minima[entry]) {
      minima[entry] = time;
      entry = (entry - 1) / FAN_OUT; // The root is its own parent, which ends the loop.
    }
  }

  void runBefore(long endNanos) {
    if (minima[0] < endNanos) {
      descend(0, endNanos);
    }
  }

  private void descend(int entry, long endNanos) {
    int first = FAN_OUT * entry + 1;
    for (int child = first; child < first + FAN_OUT; child++) {
      if (minima[child] >= endNanos) {
        continue;
      }
      if (child >= firstLeaf) {
        minima[child] = runner.run(child - firstLeaf, endNanos);
      } else {
        descend(child, endNanos);
      }
    }
    // A second pass, because a later child may have sent an event to an earlier one.
    long least = Time.NEVER;
    for (int child = first; child < first + FAN_OUT; child++) {
      least = Math.min(least, minima[child]);
    }
    minima[entry] = least;
  }
}
