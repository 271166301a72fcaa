package snsim.node.meter;

/**
 * The requests that ended at one node since its last reading, in order. The arrays have one element
 * for each request.
 *
 * @param responseNanos from the arrival to the end, also if the request was cancelled
 */
public record EndedRequests(
    long[] request,
    int[] workloadClass,
    long[] arrivalNanos,
    long[] responseNanos,
    boolean[] completed) {
  /** Returns the number of requests. */
  public int size() {
    return completed.length;
  }
}
