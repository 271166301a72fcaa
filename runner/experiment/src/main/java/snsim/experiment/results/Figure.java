package snsim.experiment.results;

import java.util.Locale;

/** A mean that is reported for each class without an interval. */
public enum Figure {
  /** Join processors per join. */
  JOIN_DEGREE,
  /** Temporary pages written and read, per request. */
  TEMP_IO_PAGES,
  /** Pages read from disk, per request. */
  DISK_READS,
  /** Pages written to disk, per request. */
  DISK_WRITES,
  /** The fraction of references to data pages that the buffer held. */
  DATA_HIT_RATE,
  /** The fraction of references to index pages that the buffer held. */
  INDEX_HIT_RATE,
  /** Network packets per request. */
  PACKETS,
  /** Instructions per request. */
  INSTRUCTIONS;

  /** Returns the name used in result files. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
