package snsim.kernel;

/** What the kernel simulates: a fixed number of nodes, each a tree of actors. */
public interface Model {
  int nodes();

  /** Returns the lookahead: the least delay of a message between two nodes. It is positive. */
  long lookaheadNanos();

  /**
   * Returns the length of fixed windows, or 0 for none. A message between nodes that is due within
   * the fixed window in which it is sent arrives at that window's end. That changes results, but
   * alike on every partitioning, and partitions then need to meet only once in each window.
   */
  default long windowNanos() {
    return 0;
  }

  /** Builds one node's actors. Their constructors may send and schedule; the time is 0. */
  ActorTree<?> build(Node node);
}
