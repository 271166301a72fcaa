package snsim.kernel;

/** Simulated time: a {@code long} of nanoseconds since the start of the run. */
public final class Time {
  public static final long MICROSECOND = 1_000;
  public static final long MILLISECOND = 1_000_000;
  public static final long SECOND = 1_000_000_000;

  /** Later than every event. */
  public static final long NEVER = Long.MAX_VALUE;

  /** The latest time of an event, about 146 years. Two such times add without overflow. */
  public static final long LIMIT = Long.MAX_VALUE / 2;

  private Time() {}

  /** Converts nanoseconds to seconds. */
  public static double seconds(long nanos) {
    return seconds((double) nanos);
  }

  /** Converts nanoseconds, such as a mean of them, to seconds. */
  public static double seconds(double nanos) {
    return nanos / SECOND;
  }

  /** Converts seconds to the nearest nanosecond. */
  public static long ofSeconds(double seconds) {
    return Math.round(seconds * SECOND);
  }
}
