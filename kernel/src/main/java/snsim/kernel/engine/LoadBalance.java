package snsim.kernel.engine;

import java.util.Arrays;

/**
 * Deals nodes to threads by the messages that each node has lately handled, so that a busy node or
 * a shift of the workload does not leave a thread waiting. A node that moves loses its place in the
 * CPU cache, so nodes move only while that clearly shortens the longest share.
 */
final class LoadBalance {
  /** How much of a node's load is remembered from one measurement to the next. */
  private static final double MEMORY = 0.75;

  /** No node moves while the largest share is within this factor of the mean. */
  private static final double TOLERATED = 1.04;

  private static final int MOST_MOVES = 64;

  private final int[] homes;
  private final long[] counted;
  private final double[] loads;
  private int[] threadOf;
  private int threads;

  /** Starts with each partition's nodes on a thread of their own. */
  LoadBalance(Partitioning partitioning) {
    homes = partitioning.owners();
    threadOf = homes.clone();
    threads = partitioning.partitions();
    counted = new long[homes.length];
    loads = new double[homes.length];
  }

  /** Records how many messages a node has handled since the start of the run. */
  void measure(int node, long messages) {
    loads[node] = MEMORY * loads[node] + (double) (messages - counted[node]);
    counted[node] = messages;
  }

  int threadOf(int node) {
    return threadOf[node];
  }

  /** Deals the nodes to a number of threads, and returns whether the deal may have changed. */
  boolean deal(int wanted) {
    boolean changed = wanted != threads;
    if (changed) {
      threads = wanted;
      threadOf = Arrays.stream(homes).map(home -> home % wanted).toArray();
    }
    double[] shares = new double[threads];
    for (int node = 0; node < loads.length; node++) {
      shares[threadOf[node]] += loads[node];
    }
    double limit = TOLERATED * Arrays.stream(shares).sum() / threads;
    for (int moves = 0; moves < MOST_MOVES && moveOne(shares, limit); moves++) {
      changed = true;
    }
    return changed;
  }

  /** Moves the node that most narrows the gap between the busiest and the idlest thread, if any. */
  private boolean moveOne(double[] shares, double limit) {
    int from = 0;
    int to = 0;
    for (int thread = 1; thread < shares.length; thread++) {
      from = shares[thread] > shares[from] ? thread : from;
      to = shares[thread] < shares[to] ? thread : to;
    }
    double gap = shares[from] - shares[to];
    double bestGap = gap / TOLERATED;
    int best = -1;
    for (int node = 0; node < loads.length && shares[from] > limit; node++) {
      double gapAfter = Math.abs(gap - 2 * loads[node]);
      if (threadOf[node] == from && gapAfter < bestGap) {
        bestGap = gapAfter;
        best = node;
      }
    }
    if (best >= 0) {
      threadOf[best] = to;
      shares[from] -= loads[best];
      shares[to] += loads[best];
    }
    return best >= 0;
  }
}
