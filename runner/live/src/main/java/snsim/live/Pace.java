package snsim.live;

import snsim.kernel.Time;

/** Slows a run down to at most a given number of simulated seconds for each real second. */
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

  /** Sets a new limit, which counts from the present moment. */
  void restart(double newLimit, long nowNanos) {
    limit = newLimit;
    startWallNanos = System.nanoTime();
    startNanos = nowNanos;
  }

  /** Returns how long to wait, in real time, until the given simulated time is within the limit. */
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
