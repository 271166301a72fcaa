package snsim.live;

import snsim.kernel.Time;

/**
 * Knows whether a dashboard is open. If one is, the server stays up briefly after the run, so that
 * the dashboard can show the end.
 */
final class DashboardPresence {
  private static final long RECENT_NANOS = 5 * Time.SECOND;
  private static final long LINGER_MILLIS = 3000;

  private volatile long lastSeenNanos = System.nanoTime() - RECENT_NANOS;

  void seen() {
    lastSeenNanos = System.nanoTime();
  }

  /** Waits long enough for an open dashboard to fetch the report; not at all if there is none. */
  void linger() {
    if (System.nanoTime() - lastSeenNanos < RECENT_NANOS) {
      try {
        Thread.sleep(LINGER_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
