package snsim.kernel;

/** What the kernel simulates: a fixed number of nodes, each a tree of actors. */
public interface Model {
  int nodes();

  /** Returns the lookahead: the least delay of a message between two nodes. It is positive. */
  long lookaheadNanos();

  /** Builds one node's actors. Their constructors may send and schedule; the time is 0. */
  ActorTree<?> build(Node node);
}
