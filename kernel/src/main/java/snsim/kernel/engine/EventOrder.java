package snsim.kernel.engine;

import snsim.kernel.Port;

/**
 * Packs the key that orders simultaneous events into one {@code long}: the sending node, then that
 * node's count of sends. The lowest bits carry the sending and the receiving port, which never
 * affect the order.
 */
final class EventOrder {
  static final int MAX_NODES = 1 << 17;

  private static final int PORT_BITS = Integer.numberOfTrailingZeros(Port.LIMIT);
  private static final int COUNT_SHIFT = 2 * PORT_BITS;
  private static final int SENDER_SHIFT = Long.SIZE - Integer.numberOfTrailingZeros(MAX_NODES);
  private static final long COUNT_MASK = (1L << (SENDER_SHIFT - COUNT_SHIFT)) - 1;

  private EventOrder() {}

  /** The key fills all 64 bits, so its sign is flipped to make a signed comparison right. */
  static long of(int sender, long count, int fromPort, int port) {
    long ports = ((long) fromPort << PORT_BITS) | port;
    return (((long) sender << SENDER_SHIFT) | ((count & COUNT_MASK) << COUNT_SHIFT) | ports)
        ^ Long.MIN_VALUE;
  }

  static int sender(long order) {
    return (int) ((order ^ Long.MIN_VALUE) >>> SENDER_SHIFT);
  }

  static int fromPort(long order) {
    return port(order >>> PORT_BITS);
  }

  static int port(long order) {
    return (int) order & (Port.LIMIT - 1);
  }
}
