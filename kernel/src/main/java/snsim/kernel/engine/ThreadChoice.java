package snsim.kernel.engine;

/**
 * Decides, stint by stint, whether a run's partitions get several threads or share one. Threads
 * that meet every few microseconds lose when windows hold little work, or when another process has
 * a core, and both can change during a run. So the other mode is tried now and then, less often
 * each time that it loses. The choice cannot affect results.
 */
final class ThreadChoice {
  private static final long STINT_NANOS = 20_000_000;
  private static final long TRIAL_NANOS = 5_000_000;
  private static final long LONGEST_PAUSE_NANOS = 640_000_000;

  /** While a run is young, a spare core does more good compiling it than running it. */
  private static final long FIRST_PAUSE_NANOS = 2_000_000_000;

  private boolean parallelLeads;
  private boolean onTrial;
  private long pauseNanos = FIRST_PAUSE_NANOS;
  private long spentNanos;
  private long events;
  private double leaderRate;

  boolean parallel() {
    return parallelLeads != onTrial;
  }

  long stintNanos() {
    return onTrial ? TRIAL_NANOS : STINT_NANOS;
  }

  /** Takes in what the last stint achieved. */
  void record(long stintEvents, long wallNanos) {
    events += stintEvents;
    spentNanos += wallNanos;
    if (spentNanos < (onTrial ? TRIAL_NANOS : pauseNanos)) {
      return;
    }
    double rate = (double) events / spentNanos;
    if (!onTrial) {
      leaderRate = rate;
    } else if (rate > leaderRate) {
      parallelLeads = !parallelLeads;
      pauseNanos = STINT_NANOS;
    } else {
      pauseNanos = Math.min(2 * pauseNanos, LONGEST_PAUSE_NANOS);
    }
    onTrial = !onTrial;
    events = 0;
    spentNanos = 0;
  }
}
