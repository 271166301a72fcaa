package snsim.experiment.results;

import java.util.Locale;

/** Whether a point's response times can be relied on. */
public enum Status {
  /** Every class that had requests has a mean response time that rests on enough samples. */
  OK,
  /** The backlog of an open class kept growing, so there is no steady response time. */
  SATURATED,
  /** Some class completed too few requests in the measured period. */
  TOO_FEW_SAMPLES,
  /** A run of the point failed, so it has no figures. */
  FAILED;

  /** Returns the name used in result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
