package snsim.experiment.results;

import java.util.Locale;

/** What a request spends its response time on. */
public enum Activity {
  ADMISSION,
  MEMORY_WAIT,
  CPU,
  DISK,
  LOCKS,
  NETWORK,
  DELAY;

  /** Returns the name used in result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
