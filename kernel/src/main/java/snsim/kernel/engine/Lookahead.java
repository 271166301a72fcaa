package snsim.kernel.engine;

import snsim.kernel.Time;

/**
 * How soon a node's event can reach another node.
 *
 * @param leastNanos the model's lookahead
 * @param windowNanos the length of the model's fixed windows, or 0 if it has none
 */
record Lookahead(long leastNanos, long windowNanos) {
  Lookahead {
    if (leastNanos <= 0 || windowNanos < 0) {
      throw new IllegalArgumentException("a model needs a positive lookahead");
    }
  }

  /** Returns the end of the fixed window that holds a time; with no such windows, the time. */
  long windowEnd(long timeNanos) {
    return windowNanos == 0 ? timeNanos : timeNanos - timeNanos % windowNanos + windowNanos;
  }

  /** Returns when a message arrives that is sent at a time, which may be never, with a delay. */
  long arrival(long timeNanos, long delayNanos) {
    return timeNanos > Time.LIMIT
        ? Time.NEVER
        : Math.max(timeNanos + delayNanos, windowEnd(timeNanos));
  }
}
