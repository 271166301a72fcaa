package snsim.kernel.random;

import snsim.kernel.Hashing;

/**
 * The random streams of one replication. A stream depends only on its key, so runs of two policies
 * see the same arrivals, and a new class or purpose leaves the other streams as they were.
 */
public record RandomStreams(long seed, int replication) {
  /** Returns the start of the stream for a node, a workload class (or "") and a purpose. */
  public RandomStream stream(int node, String workloadClass, String purpose) {
    long key = Hashing.combine(Hashing.combine(0, seed), replication);
    key = Hashing.combine(key, node);
    key = Hashing.combine(key, workloadClass);
    return new RandomStream(Hashing.combine(key, purpose));
  }

  /** Returns the start of a stream that belongs to no node, such as that of data placement. */
  public RandomStream stream(String purpose) {
    return stream(-1, "", purpose);
  }
}
