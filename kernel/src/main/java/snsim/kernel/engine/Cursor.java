package snsim.kernel.engine;

import org.jspecify.annotations.Nullable;

/** The node that one thread is running. A partition keeps it, to spare a look-up each window. */
final class Cursor {
  private static final ThreadLocal<Cursor> OF_THREAD = ThreadLocal.withInitial(Cursor::new);

  private final Thread thread = Thread.currentThread();

  @Nullable HostedNode node;

  static Cursor ofThisThread() {
    return OF_THREAD.get();
  }

  /** Returns this cursor if it is the calling thread's, and otherwise that thread's. */
  Cursor onThisThread() {
    return thread == Thread.currentThread() ? this : ofThisThread();
  }
}
