package snsim.workload.trace;

import snsim.kernel.Time;

/** What is kept of each row of a trace. Each is a whole number that is not negative. */
enum TraceField {
  /** Nanoseconds since the start of the trace. */
  TIME,
  LINE,
  /** The demand in nanoseconds, or the size in {@link #SIZE_STEPS}ths. */
  AMOUNT,
  /**
   * The measured nanoseconds plus {@link #MEASURED_OFFSET}, which frees 0 to mean "none". The
   * offset is a whole millisecond, so that round times still pack into few bytes.
   */
  MEASURED;

  static final long SIZE_STEPS = 1_000_000;
  static final long MEASURED_OFFSET = Time.MILLISECOND;
}
