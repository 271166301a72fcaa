package snsim.kernel.engine;

import org.jspecify.annotations.Nullable;

/** The node that one thread is running. A partition keeps it, to spare a look-up each window. */
final class RunningNode {
  private static final ThreadLocal<RunningNode> OF_THREAD =
      ThreadLocal.withInitial(RunningNode::new);

  private final Thread thread = Thread.currentThread();

  @Nullable HostedNode node;

  static RunningNode ofThisThread() {
    return OF_THREAD.get();
  }

  /** Returns this cursor if it is the calling thread's, and otherwise that thread's. */
  RunningNode onThisThread() {
    return thread == Thread.currentThread() ? this : ofThisThread();
  }
}
