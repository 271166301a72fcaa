package snsim.experiment.results;

import java.util.Locale;

/**
 * Whether the response times of a class, a phase or a point can be relied on. A phase or a point
 * has the status of its worst class, and the constants run from best to worst.
 */
public enum Status {
  /** The figures describe a steady state, and rest on enough requests. */
  OK,
  /** The run has not shown a steady state, or too many of its requests are unfinished. */
  UNSETTLED,
  /** Too few requests completed. */
  TOO_FEW_SAMPLES,
  /** Requests arrive faster than the machine can serve them, so there is no response time. */
  SATURATED,
  /** A run of the point failed, so it has no figures. */
  FAILED;

  /** Returns the name used in result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the name for people, as in {@code too few samples}. */
  public String words() {
    return key().replace('-', ' ');
  }
}
