package snsim.experiment.run;

import snsim.kernel.Time;

/**
 * The times at which a run's backlog is checked against its limit, so often that few requests
 * arrive in between. They follow from simulated counts alone, because a check may end the run.
 */
final class BacklogCheckTimes {
  private static final long FIRST_STEP_NANOS = 100 * Time.MICROSECOND;
  private static final double ARRIVALS_PER_STEP = 20_000;
  private static final double MOST_GROWTH = 8;

  private long stepNanos = FIRST_STEP_NANOS;
  private long nextNanos = FIRST_STEP_NANOS;
  private long arrivedBefore;

  long nextNanos() {
    return nextNanos;
  }

  /** Sets the time of the next check, given how many requests have arrived since time 0. */
  void checked(long arrived) {
    double growth = Math.min(MOST_GROWTH, ARRIVALS_PER_STEP / Math.max(1, arrived - arrivedBefore));
    arrivedBefore = arrived;
    stepNanos = Math.max(1, Math.min(Time.LIMIT, (long) (stepNanos * growth)));
    nextNanos += stepNanos;
  }

  /** Starts with short steps again, since a shift may have raised the rates. */
  void restart(long nowNanos) {
    stepNanos = FIRST_STEP_NANOS;
    nextNanos = nowNanos + stepNanos;
  }
}
