package snsim.cluster.member;

import java.lang.management.ManagementFactory;
import snsim.cluster.wire.CheckedLink;

/**
 * How long a worker waits to be admitted, before it concludes that what listens is not a run. Two
 * JVMs that start on busy machines can take minutes to meet, and must not be taken for a mistake.
 */
final class JoinPatience {
  /** How much longer a worker waits once something has connected back to it, as a run does. */
  private static final int FACTOR_ONCE_CALLED = 10;

  private JoinPatience() {}

  /** Returns how many beats to wait, given how many threads want each of this machine's cores. */
  static long beats(boolean calledBack, double loadPerCore) {
    double factor = Math.max(1, loadPerCore) * (calledBack ? FACTOR_ONCE_CALLED : 1);
    return Math.round(CheckedLink.PATIENCE_BEATS * factor);
  }

  /** Returns the load average over the number of cores; below 0 where it is not known. */
  static double loadPerCore() {
    return ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage()
        / Runtime.getRuntime().availableProcessors();
  }
}
