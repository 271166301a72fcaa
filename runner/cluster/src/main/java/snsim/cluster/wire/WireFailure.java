package snsim.cluster.wire;

/** A message could not be written or read, or did not arrive. */
public final class WireFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  WireFailure(String message) {
    super(message);
  }

  public WireFailure(String message, Throwable cause) {
    super(message + ": " + reason(cause), cause);
  }

  private static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause != null
        ? reason(cause)
        : String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }
}
