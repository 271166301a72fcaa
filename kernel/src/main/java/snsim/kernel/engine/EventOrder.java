package snsim.kernel.engine;

import snsim.kernel.Port;

/**
 * Packs the key that orders simultaneous events into one {@code long}: the sending node, then that
 * node's count of sends. The lowest bits carry the receiving port, which never affects the order.
 */
final class EventOrder {
  static final int MAX_NODES = 1 << 17;

  private static final int PORT_BITS = Integer.numberOfTrailingZeros(Port.LIMIT);
  private static final int COUNT_BITS = 42;

  private EventOrder() {}

  static long of(int sender, long count, int port) {
    return ((((long) sender << COUNT_BITS) | count) << PORT_BITS) | port;
  }

  static int port(long order) {
    return (int) order & (Port.LIMIT - 1);
  }
}
