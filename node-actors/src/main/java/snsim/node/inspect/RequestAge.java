package snsim.node.inspect;

/** A request with its time so far, or its response time. The slowest comes first in the order. */
public record RequestAge(long request, int workloadClass, long arrivalNanos, long nanos)
    implements Comparable<RequestAge> {
  @Override
  public int compareTo(RequestAge other) {
    if (nanos != other.nanos) {
      return Long.compare(other.nanos, nanos);
    }
    return arrivalNanos != other.arrivalNanos
        ? Long.compare(arrivalNanos, other.arrivalNanos)
        : Long.compare(request, other.request);
  }
}
