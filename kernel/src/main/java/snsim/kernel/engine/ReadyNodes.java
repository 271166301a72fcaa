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
  private static final int BATCH = 16;

  /** Entry 0 is the root, and the children of entry i start at {@code FAN_OUT * i + 1}. */
  private final long[] minima;

  private final int firstLeaf;
  private final HostedNode[] nodes;

  /** The nodes that have work in this window. */
  private final int[] ready;

  /** The inner entries above them, children before parents. */
  private final int[] passed;

  private int readyCount;
  private int passedCount;
  private RunningNode running = RunningNode.ofThisThread();

  /** Keeps the compiler from dropping reads whose only purpose is to fill the cache. */
  @SuppressWarnings("unused")
  private int unusedSum;

  ReadyNodes(HostedNode[] nodes) {
    int inner = Math.max(1, (nodes.length + FAN_OUT - 3) / (FAN_OUT - 1));
    this.minima = new long[inner * FAN_OUT + 1];
    this.firstLeaf = inner;
    this.nodes = nodes;
    this.ready = new int[nodes.length + 1];
    this.passed = new int[inner];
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
    if (minima[0] >= endNanos) {
      return;
    }
    readyCount = 0;
    passedCount = 0;
    gather(0, endNanos);
    running = running.onThisThread();
    try {
      for (int from = 0; from < readyCount; from += BATCH) {
        runBatch(from, Math.min(readyCount, from + BATCH), endNanos);
      }
    } finally {
      running.node = null;
    }
    for (int i = 0; i < passedCount; i++) {
      renewMinimum(passed[i]);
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

  /** Lists the nodes below an entry that have an event before a time. */
  private void gather(int entry, long endNanos) {
    int first = FAN_OUT * entry + 1;
    for (int child = first; child < first + FAN_OUT; child++) {
      if (child >= firstLeaf) {
        // Which nodes are ready is unpredictable, so this is written without a branch.
        ready[readyCount] = child - firstLeaf;
        readyCount += (int) ((minima[child] - endNanos) >>> (Long.SIZE - 1));
      } else if (minima[child] < endNanos) {
        gather(child, endNanos);
      }
    }
    passed[passedCount++] = entry;
  }

  /**
   * Since its last window a node has mostly left the CPU's cache. Java has no instruction to fetch
   * it ahead, but reading from a batch of nodes in a tight loop lets those cache misses overlap.
   */
  private void runBatch(int from, int to, long endNanos) {
    int read = 0;
    for (int i = from; i < to; i++) {
      read += nodes[ready[i]].readAhead();
    }
    unusedSum = read;
    for (int i = from; i < to; i++) {
      HostedNode node = nodes[ready[i]];
      running.node = node;
      minima[firstLeaf + ready[i]] = node.runBefore(endNanos);
    }
  }

  private void renewMinimum(int entry) {
    int first = FAN_OUT * entry + 1;
    long least = Time.NEVER;
    for (int child = first; child < first + FAN_OUT; child++) {
      least = Math.min(least, minima[child]);
    }
    minima[entry] = least;
  }
}
