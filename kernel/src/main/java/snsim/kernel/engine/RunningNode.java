package snsim.kernel.engine;

import org.jspecify.annotations.Nullable;

/** The node that one thread is running. A partition caches this, as a ThreadLocal is slow. */
final class RunningNode {
  private static final ThreadLocal<RunningNode> OF_THREAD =
      ThreadLocal.withInitial(RunningNode::new);

  private final Thread thread = Thread.currentThread();

  @Nullable HostedNode node;

  static RunningNode ofThisThread() {
    return OF_THREAD.get();
  }

  /** Returns the calling thread's instance, which usually is this one. */
  RunningNode onThisThread() {
    return thread == Thread.currentThread() ? this : ofThisThread();
  }
}
