package snsim.kernel.engine;

import java.util.Arrays;
import java.util.function.Consumer;
import snsim.kernel.Time;

/**
 * Finds the nodes that have work in a window, through a tree of minima over the nodes' next event
 * times. Within a window nodes cannot affect each other, so each node runs all its events in one
 * go, while its state is in the CPU cache. Subtrees with no event in the window are skipped.
 */
final class ReadyNodes {
  private static final int FAN_OUT = 8;

  /** Entry 0 is the root, and the children of entry i start at {@code FAN_OUT * i + 1}. */
  private final long[] minima;

  private final int firstLeaf;
  private final HostedNode[] nodes;
  private RunningNode running = RunningNode.ofThisThread();

  ReadyNodes(HostedNode[] nodes) {
    int inner = Math.max(1, (nodes.length + FAN_OUT - 3) / (FAN_OUT - 1));
    this.minima = new long[inner * FAN_OUT + 1];
    this.firstLeaf = inner;
    this.nodes = nodes;
    Arrays.fill(minima, Time.NEVER);
    for (int slot = 0; slot < nodes.length; slot++) {
      announce(slot, nodes[slot].nextTime());
    }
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
      running = running.onThisThread();
      try {
        descend(0, endNanos);
      } finally {
        running.node = null;
      }
    }
  }

  /** Lets each node do something that may add events to its list, or move them. */
  void visitAll(Consumer<HostedNode> action) {
    running = running.onThisThread();
    Arrays.fill(minima, Time.NEVER);
    try {
      for (int slot = 0; slot < nodes.length; slot++) {
        running.node = nodes[slot];
        action.accept(nodes[slot]);
        announce(slot, nodes[slot].nextTime());
      }
    } finally {
      running.node = null;
    }
  }

  /** Returns the earliest time at which a node's next event can lead to one on another node. */
  long promise(Lookahead lookahead) {
    long least = leastPromise(0, Time.NEVER, lookahead.leastNanos());
    return Math.max(least, lookahead.arrival(minima[0], 0));
  }

  /** Searches only the subtrees that have an event early enough to beat the best so far. */
  private long leastPromise(int entry, long bestSoFar, long leastDelay) {
    long best = bestSoFar;
    int first = FAN_OUT * entry + 1;
    for (int child = first; child < first + FAN_OUT; child++) {
      if (minima[child] >= best - leastDelay) {
        continue;
      }
      if (child >= firstLeaf) {
        best = Math.min(best, minima[child] + nodes[child - firstLeaf].promisedDelay());
      } else {
        best = leastPromise(child, best, leastDelay);
      }
    }
    return best;
  }

  private void descend(int entry, long endNanos) {
    int first = FAN_OUT * entry + 1;
    for (int child = first; child < first + FAN_OUT; child++) {
      if (minima[child] >= endNanos) {
        continue;
      }
      if (child >= firstLeaf) {
        HostedNode node = nodes[child - firstLeaf];
        running.node = node;
        minima[child] = node.runBefore(endNanos);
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
