package snsim.workload.trace;

/**
 * What a log's times count from. Times on one clock can be compared.
 *
 * @param name one of the constants', or the name of a zone whose offset is unknown, such as CST
 */
record LogClock(String name) {
  /** Offsets, from the start of the run. */
  static final LogClock OFFSETS = new LogClock("offsets");

  /** Epoch numbers, and timestamps whose zone is known. */
  static final LogClock UTC = new LogClock("UTC");

  /** Timestamps without a zone. */
  static final LogClock LOCAL = new LogClock("");

  /** Whether the clock is known only by a name that several zones use. */
  boolean ambiguous() {
    return !equals(OFFSETS) && !equals(UTC) && !equals(LOCAL);
  }
}
