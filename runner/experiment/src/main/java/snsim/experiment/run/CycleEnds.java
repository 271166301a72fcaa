package snsim.experiment.run;

import snsim.kernel.Time;

/**
 * The times at which a whole number of cycles of a repeating load have passed since a phase began.
 * The load is alike between any two of them, so these are the parts from which a run is judged.
 */
final class CycleEnds {
  /** Short cycles are taken several at a time. */
  private static final long MOST_PARTS = 100;

  private long nextNanos = Time.NEVER;
  private long stepNanos;
  private long endNanos;

  /** Starts again with a phase that lasts until the given end at most. A period of 0 means none. */
  void restart(long nowNanos, long periodNanos, long latestEndNanos) {
    endNanos = latestEndNanos;
    nextNanos = Time.NEVER;
    if (periodNanos > 0) {
      long cycles = (endNanos - nowNanos) / periodNanos;
      stepNanos = periodNanos * Math.max(1, (cycles + MOST_PARTS - 1) / MOST_PARTS);
      passed(nowNanos);
    }
  }

  /** Returns the next of the times, or never. */
  long nextNanos() {
    return nextNanos;
  }

  /** Moves on from one of the times. */
  void passed(long nowNanos) {
    nextNanos = stepNanos <= endNanos - nowNanos ? nowNanos + stepNanos : Time.NEVER;
  }
}
