package snsim.experiment.totals;

/**
 * What became of each request of one class's trace, in four bytes a request.
 *
 * @param seconds by the request's number: its response time, negated if it was cancelled, or NaN
 */
public record RequestTimes(String workloadClass, float[] seconds) {
  /** Whether a request ended, by completing or by being cancelled. */
  public boolean ended(int request) {
    return !Float.isNaN(seconds[request]);
  }

  /** Whether a request completed. */
  public boolean completed(int request) {
    return ended(request) && Math.copySign(1, seconds[request]) > 0;
  }
}
