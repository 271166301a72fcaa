package snsim.workload.trace;

/** A cell cannot be read until the scenario sets a key, such as {@code time-unit}. */
final class MissingKeyException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String remedy;

  /** Makes the message "REASON; set REMEDY". */
  MissingKeyException(String reason, String remedy) {
    super(reason + "; set " + remedy, null, false, false);
    this.remedy = remedy;
  }

  String remedy() {
    return remedy;
  }
}
