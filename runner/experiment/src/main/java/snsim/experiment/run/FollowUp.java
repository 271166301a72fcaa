package snsim.experiment.run;

import snsim.kernel.Time;
import snsim.workload.scenario.RunSettings;

/**
 * The time after the measured period, in which requests go on arriving but are not measured. It
 * lets the period's own requests end, and shows whether a backlog passes. Its steps and its limits
 * follow from simulated times and counts alone, so it ends alike however the run is executed.
 */
final class FollowUp {
  /** Any run may spend this many events, which take about a twentieth of a second. */
  private static final long FREE_EVENTS = 100_000;

  private static final int FIRST_STEPS_PER_DURATION = 400;

  /**
   * A step is this share of the follow-up so far, which is about how far the last one overshoots.
   */
  private static final double STEP_SHARE = 0.2;

  private static final double MOST_DURATIONS = 10_000;

  private final long startNanos;
  private final long startEvents;
  private final long firstStepNanos;
  private final long limitNanos;
  private final boolean automatic;

  /** Begins at the end of the measured period, after the given number of events. */
  FollowUp(RunSettings run, long nowNanos, long events) {
    startNanos = nowNanos;
    startEvents = events;
    firstStepNanos = Math.max(1, run.durationNanos() / FIRST_STEPS_PER_DURATION);
    automatic = !run.followUp().isNumber();
    double length =
        automatic ? MOST_DURATIONS * (double) run.durationNanos() : run.followUp().number();
    limitNanos = nowNanos + (long) Math.min(length, (double) (Time.LIMIT - nowNanos));
  }

  /**
   * Whether it may go on for unfinished requests: until it has doubled the run's work, by default.
   */
  boolean mayAwaitRequests(long nowNanos, long events) {
    return nowNanos < limitNanos
        && (!automatic || events - startEvents < Math.max(FREE_EVENTS, startEvents));
  }

  /** Whether it may go on only to watch a backlog, which is worth no noticeable time. */
  boolean mayWatchBacklog(long nowNanos, long events) {
    return nowNanos < limitNanos && events - startEvents < FREE_EVENTS;
  }

  /** Returns the end of the step that begins now. */
  long stepEnd(long nowNanos) {
    long step = Math.max(firstStepNanos, (long) (STEP_SHARE * (double) (nowNanos - startNanos)));
    return Math.min(limitNanos, nowNanos + step);
  }
}
