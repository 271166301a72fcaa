package snsim.runner.exit;

/** The user asked for something that cannot be done. The message names the place and the cause. */
public final class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Describes the mistake in words fit to show. */
  public BadInput(String message) {
    super(message);
  }
}
