package snsim.node.meter;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * How long a node's latest messages took to be received. A message is built before that is known,
 * so the actor that it reaches looks it up here.
 */
public final class ReceiptTimes {
  /** Requests that share a place were on the link together, and so took about as long. */
  private static final int PLACES = 64;

  private long[] linkNanos = new long[0];
  private long cpuNanos;

  /** Notes the time of a request's message on the inbound link. */
  public void passedLink(long request, long nanos) {
    if (linkNanos.length == 0) {
      linkNanos = new long[PLACES];
    }
    linkNanos[placeOf(request)] = nanos;
  }

  /** Notes the time of a message at the CPU. */
  public void passedCpu(long nanos) {
    cpuNanos = nanos;
  }

  /** Returns the time of a request's latest message on the inbound link. */
  public long linkNanos(long request) {
    return linkNanos.length == 0 ? 0 : linkNanos[placeOf(request)];
  }

  /** Returns the time of the latest message at the CPU. */
  public long cpuNanos() {
    return cpuNanos;
  }

  private static int placeOf(long request) {
    return (int) (HashCommon.mix(request) & (PLACES - 1));
  }
}
