package snsim.control.protocol;

import snsim.kernel.Portable;

/**
 * Names one attempt at a request, throughout the machine. A restart gets a new key, so that a late
 * message about the old attempt cannot touch the new one, but keeps the arrival time, so that the
 * request does not become the youngest in each deadlock.
 *
 * @param key the home node and that node's count of attempts; unique, and so fit for a map's key
 * @param arrivalNanos when the request first arrived
 */
public record RequestId(long key, long arrivalNanos) implements Portable {
  private static final int SERIAL_BITS = 40;

  /** Names the attempt with the given serial number at a home node. */
  public static RequestId of(int home, long serial, long arrivalNanos) {
    return new RequestId(((long) home << SERIAL_BITS) | serial, arrivalNanos);
  }

  /** Returns the home node of the attempt with the given key. */
  public static int homeOf(long key) {
    return (int) (key >>> SERIAL_BITS);
  }

  /** Returns the node that took the request in and coordinates it. */
  public int home() {
    return homeOf(key);
  }
}
