package snsim.live;

import snsim.kernel.Time;

/** Holds a run to at most so many simulated seconds in a second. */
final class Pace {
  private static final double STEP_WALL_NANOS = 50e6;

  /** A run that has fallen further behind does not race to catch up. */
  private static final long MOST_LAG_NANOS = 100 * Time.MILLISECOND;

  private volatile double limit;
  private long startWallNanos;
  private long startNanos;

  /** Starts with the given limit, which may be infinite. */
  Pace(double limit) {
    this.limit = limit;
  }

  double limit() {
    return limit;
  }

  /** Counts from the present moment on, with a new limit. */
  void restart(double newLimit, long nowNanos) {
    limit = newLimit;
    startWallNanos = System.nanoTime();
    startNanos = nowNanos;
  }

  /** Returns the wall time to wait until the run may be where it is. */
  long waitNanos(long nowNanos) {
    long ahead = (long) ((nowNanos - startNanos) / limit) - (System.nanoTime() - startWallNanos);
    if (ahead < -MOST_LAG_NANOS) {
      restart(limit, nowNanos);
    }
    return Math.max(0, ahead);
  }

  /** Returns the simulated time of a step that is short enough to look smooth. */
  long stepNanos() {
    return Math.min(Time.LIMIT, (long) (limit * STEP_WALL_NANOS));
  }
}
