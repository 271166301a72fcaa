package snsim.kernel;

/** What the kernel simulates: a fixed number of nodes, each a tree of actors. */
public interface Model {
  /** Returns the number of nodes. */
  int nodes();

  /** Returns the least delay of a message from one node to another; positive. */
  long lookaheadNanos();

  /** Builds one node's actors. Their constructors may send and schedule; the time is 0. */
  ActorTree<?> build(Node node);
}
