package snsim.node.transaction;

/**
 * How and when a request ended.
 *
 * @param atNanos now, or one latency ago for a job whose last step was on another node
 */
record Ending(boolean completed, long atNanos) {
  static Ending completedAt(long nanos) {
    return new Ending(true, nanos);
  }

  static Ending cancelledAt(long nanos) {
    return new Ending(false, nanos);
  }
}
