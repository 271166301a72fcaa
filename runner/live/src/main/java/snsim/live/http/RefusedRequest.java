package snsim.live.http;

/** A request that cannot be met. The run goes on, and the client is told why. */
public final class RefusedRequest extends RuntimeException {
  public static final int BAD_REQUEST = 400;
  public static final int UNAUTHORIZED = 401;
  public static final int FORBIDDEN = 403;
  public static final int NOT_FOUND = 404;
  public static final int WRONG_METHOD = 405;
  public static final int CONFLICT = 409;
  public static final int TOO_LARGE = 413;
  public static final int FAILED = 500;
  public static final int UNAVAILABLE = 503;

  private static final long serialVersionUID = 1;

  private final int status;

  /** Refuses with an HTTP status and a reason fit to show. */
  public RefusedRequest(int status, String reason) {
    super(reason);
    this.status = status;
  }

  int status() {
    return status;
  }
}
