package snsim.node.transaction;

/**
 * How and when a request ended.
 *
 * @param atNanos now, or one latency ago for a job whose last step was on another node
 */
record RequestEnding(boolean completed, long atNanos) {
  static RequestEnding completedAt(long nanos) {
    return new RequestEnding(true, nanos);
  }

  static RequestEnding cancelledAt(long nanos) {
    return new RequestEnding(false, nanos);
  }
}
