package snsim.workload.setting;

/** Says why a text is not a value of the expected kind. Whoever catches it adds the place. */
public final class BadValueException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the reason, which is shown to the user. */
  public BadValueException(String reason) {
    super(reason, null, false, false);
  }
}
