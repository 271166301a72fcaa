package snsim.kernel.engine;

import java.util.Arrays;

/**
 * Finds the fastest of several ways to run a model, such as on one thread or on two, by trying them
 * as the run goes. Which is fastest depends on the work in a window and on what else the machine
 * does, and both can change. So the other modes are tried again now and then, in turn, and less
 * often the more they lose. The choice cannot affect results.
 */
public final class ModeChoice {
  /** The share of the run's time that trials of one mode may lose. */
  private static final double TRIAL_COST = 0.01;

  /** The bounds of the pause after a mode's trial, in multiples of a trial's time. */
  private static final int LEAST_PAUSE = 6;

  private static final int MOST_PAUSE = 100;

  /** The weight of a trial in a mode's speed. Single trials are too noisy to go by. */
  private static final double TRIAL_WEIGHT = 0.5;

  /** A trial counts as at most 1.5 times as fast or as slow, since a pause may have hit it. */
  private static final double MOST_ADVANTAGE = Math.log(1.5);

  private enum TrialStage {
    LEADING,
    /** The other mode runs untimed, while the nodes' data moves to the new cores' caches. */
    SETTLING,
    ON_TRIAL
  }

  private final long trialNanos;

  /** The logarithm of each mode's speed over the leader's. */
  private final double[] advantages;

  /** The wall time at which each mode is due for a trial. */
  private final long[] dueAt;

  private TrialStage stage = TrialStage.LEADING;
  private int leader;
  private int rival;
  private long clock;
  private long spentNanos;
  private long events;
  private double leaderRate;

  /**
   * Starts with mode 0.
   *
   * @param trialNanos the wall time for which a mode is measured
   * @param firstTrialNanos the wall time before the first trial
   */
  public ModeChoice(int modes, long trialNanos, long firstTrialNanos) {
    this.trialNanos = trialNanos;
    advantages = new double[modes];
    dueAt = new long[modes];
    Arrays.fill(dueAt, firstTrialNanos);
  }

  /** Returns the mode to use next. */
  public int mode() {
    return stage == TrialStage.LEADING ? leader : rival;
  }

  /** Returns for how much wall time to use it, if the caller can choose. */
  public long roundNanos() {
    return stage == TrialStage.SETTLING ? trialNanos / 4 : trialNanos;
  }

  /** Makes every mode due for a trial now. */
  public void tryAllSoon() {
    Arrays.fill(dueAt, clock);
  }

  /** Records how many events the last round handled, and in what wall time. */
  public void record(long roundEvents, long wallNanos) {
    events += roundEvents;
    spentNanos += wallNanos;
    clock += wallNanos;
    if (spentNanos >= roundNanos()) {
      endStage((events + 1.0) / spentNanos);
      events = 0;
      spentNanos = 0;
    }
  }

  private void endStage(double rate) {
    switch (stage) {
      case LEADING -> {
        leaderRate = leaderRate == 0 ? rate : (leaderRate + rate) / 2;
        for (int mode = 0; mode < dueAt.length; mode++) {
          rival = mode != leader && (rival == leader || dueAt[mode] < dueAt[rival]) ? mode : rival;
        }
        boolean due = rival != leader && dueAt[rival] <= clock;
        stage = due ? TrialStage.SETTLING : TrialStage.LEADING;
      }
      case SETTLING -> stage = TrialStage.ON_TRIAL;
      case ON_TRIAL -> {
        double measured = Math.log(rate / leaderRate);
        judge(measured);
        leaderRate = leader == rival ? rate : leaderRate;
        stage = TrialStage.LEADING;
      }
    }
  }

  private void judge(double measured) {
    double bounded = Math.max(-MOST_ADVANTAGE, Math.min(MOST_ADVANTAGE, measured));
    double advantage = advantages[rival] + TRIAL_WEIGHT * (bounded - advantages[rival]);
    advantages[rival] = advantage;
    int loser = rival;
    if (advantage > 0) {
      loser = leader;
      leader = rival;
      Arrays.setAll(advantages, mode -> advantages[mode] - advantage);
    }
    // The less the loser has just lost, the sooner it is tried again.
    double loss = 1 - Math.exp(loser == rival ? measured : -measured);
    double pause = Math.max(LEAST_PAUSE, Math.min(MOST_PAUSE, 2 * loss / TRIAL_COST));
    dueAt[loser] = clock + (long) (pause * trialNanos);
  }
}
