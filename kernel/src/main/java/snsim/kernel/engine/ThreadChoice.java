package snsim.kernel.engine;

/**
 * Decides whether a run's partitions get several threads or share one, for each round of a few
 * milliseconds of wall time. Several threads are slower when windows hold little work, or when
 * another process has a core, and both can change during a run. So the slower mode is tried again
 * now and then, less often each time that it loses. The choice cannot affect results.
 */
final class ThreadChoice {
  private static final long ROUND_NANOS = 20_000_000;
  private static final long TRIAL_NANOS = 5_000_000;

  /** Bounds the pause between trials, in multiples of the time that a trial takes. */
  private static final int MOST_PATIENCE = 64;

  /** Early in a run, a spare core is of more use to the JIT compiler than to the run. */
  private static final long FIRST_PAUSE_NANOS = 2_000_000_000;

  /** With this many events in a window, several threads are faster from the start. */
  private static final long LARGE_WINDOW_EVENTS = 5_000;

  private enum TrialStage {
    LEADING,
    /** The other mode runs untimed, while the nodes' data moves to the new cores' caches. */
    SETTLING,
    ON_TRIAL
  }

  private TrialStage stage = TrialStage.LEADING;
  private boolean parallelLeads;
  private boolean young = true;
  private int patience = 1;
  private long stageNanos = FIRST_PAUSE_NANOS;
  private long spentNanos;
  private long events;
  private double leaderRate;

  boolean parallel() {
    return parallelLeads == (stage == TrialStage.LEADING);
  }

  long roundNanos() {
    return stage == TrialStage.LEADING ? ROUND_NANOS : TRIAL_NANOS;
  }

  /** Records how many events and windows the last round handled, and in what wall time. */
  void record(long roundEvents, long windows, long wallNanos) {
    events += roundEvents;
    spentNanos += wallNanos;
    if (young && roundEvents > windows * LARGE_WINDOW_EVENTS) {
      parallelLeads = true;
      enter(TrialStage.LEADING, FIRST_PAUSE_NANOS);
    } else if (spentNanos >= stageNanos) {
      endStage((double) events / spentNanos);
    }
  }

  private void endStage(double rate) {
    switch (stage) {
      case LEADING -> {
        leaderRate = rate;
        enter(TrialStage.SETTLING, TRIAL_NANOS);
      }
      case SETTLING -> enter(TrialStage.ON_TRIAL, TRIAL_NANOS);
      case ON_TRIAL -> {
        boolean won = rate > leaderRate;
        parallelLeads ^= won;
        patience = won ? 2 : Math.min(4 * patience, MOST_PATIENCE);
        enter(TrialStage.LEADING, spentNanos * 2 * patience);
      }
    }
  }

  private void enter(TrialStage next, long nanos) {
    young = false;
    stage = next;
    stageNanos = nanos;
    events = 0;
    spentNanos = 0;
  }
}
