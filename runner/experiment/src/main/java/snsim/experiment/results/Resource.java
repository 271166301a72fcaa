package snsim.experiment.results;

import java.util.Locale;

/** A kind of resource whose utilization is reported. */
public enum Resource {
  CPU,
  DISK,
  MEMORY,
  NETWORK;

  /** Returns the name used in result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
