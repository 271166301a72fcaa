package snsim.cluster.channel;

/**
 * Decides whether a partition spins before it blocks. Spinning saves the tens of microseconds that
 * waking a thread costs, but only while the peer has a core. If other threads want the cores too, a
 * spinning partition may keep the very peer from running that it waits for. So after spins that
 * were in vain, more and more waits go without.
 */
final class SpinBudget {
  /** Longer than a window of a thousand nodes, and than a round trip on a local network. */
  static final long SPIN_NANOS = 1_000_000;

  private static final int MOST_SKIPPED = 256;

  private int penalty;
  private int toSkip;

  /** Returns whether the wait that starts now should spin. */
  boolean allows() {
    if (toSkip == 0) {
      return true;
    }
    toSkip--;
    return false;
  }

  /** Records whether the wait ended while the partition spun. */
  void record(boolean paidOff) {
    if (paidOff) {
      penalty /= 2;
    } else {
      toSkip = penalty;
      penalty = Math.min(MOST_SKIPPED, 2 * penalty + 1);
    }
  }
}
