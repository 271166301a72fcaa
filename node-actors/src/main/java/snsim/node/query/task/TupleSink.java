package snsim.node.query.task;

import org.jspecify.annotations.Nullable;

/** Where tuples are pushed: an input of an operator, or a stream of packets. */
public interface TupleSink {
  /** Whether the sink takes tuples now. Code that makes this true must wake the tasks. */
  boolean isReady();

  /** Takes tuples, and adds what they cost to the unit of work that brought them. */
  void accept(long tuples, WorkUnit work);

  /** Whether it makes no difference to take tuples before the read that brings them has ended. */
  default boolean takesTuplesEarly() {
    return false;
  }

  /** Returns how many tuples the sink can take before it has anything to do but count them. */
  default long quietTuples() {
    return 0;
  }

  /** Says that no more tuples come, and returns the next source for the producer's task, if any. */
  @Nullable WorkSource close();
}
