package snsim.node.transaction;

import org.jspecify.annotations.Nullable;
import snsim.node.path.PathSource;

/**
 * How and when a request ended.
 *
 * @param atNanos now, or one latency ago for a job whose last step was on another node
 * @param path null if it was cancelled
 */
record RequestEnding(long atNanos, @Nullable PathSource path) {
  static RequestEnding completedAt(long nanos, PathSource path) {
    return new RequestEnding(nanos, path);
  }

  static RequestEnding cancelledAt(long nanos) {
    return new RequestEnding(nanos, null);
  }

  boolean completed() {
    return path != null;
  }
}
