package snsim.workload.reader;

import snsim.kernel.Time;
import snsim.workload.hocon.Key;

/**
 * One number on its straight line to a new value. A run follows the line in equal steps, each at
 * the line's mean over that step. So a rate brings exactly the line's arrivals by each step's end.
 * The steps depend on nothing that comes later, which a live run could not know.
 */
public record Ramp(Key key, double from, double to, long fromNanos, long toNanos) {
  private static final long STEPS = 100;

  /** Returns the value on the line at a time within the ramp. */
  double onLine(double timeNanos) {
    return from + (to - from) * ((timeNanos - (double) fromNanos) / (double) (toNanos - fromNanos));
  }

  /** Returns the value that a run has at a time within the ramp. */
  double inForce(long timeNanos) {
    long step = stepAt(timeNanos);
    return onLine(((double) startOf(step) + (double) startOf(step + 1)) / 2);
  }

  /** Returns the start of the first step that is not before a time within the ramp, or never. */
  long firstStepFrom(long timeNanos) {
    long step = stepAt(timeNanos);
    long start = startOf(step) == timeNanos ? timeNanos : startOf(step + 1);
    return start < toNanos ? start : Time.NEVER;
  }

  /** Returns the same line for another key. */
  Ramp forKey(Key other) {
    return new Ramp(other, from, to, fromNanos, toNanos);
  }

  private long stepAt(long timeNanos) {
    long step = 0;
    while (step + 1 < STEPS && startOf(step + 1) <= timeNanos) {
      step++;
    }
    return step;
  }

  private long startOf(long step) {
    long nanos = toNanos - fromNanos;
    return fromNanos + nanos / STEPS * step + nanos % STEPS * step / STEPS;
  }
}
