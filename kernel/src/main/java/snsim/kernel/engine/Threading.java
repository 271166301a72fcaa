package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.List;

/** How the partitions of a run within one JVM are given threads. Results do not depend on it. */
public enum Threading {
  /** Up to one thread a core, but fewer whenever that measures faster. */
  FASTEST(5_000_000),

  /**
   * Always one thread a partition, in lockstep and with overlap by turns, which exposes races to
   * tests.
   */
  ONE_EACH(0);

  /** How long a thread {@link BusyWait waits awake}. That pays only where each has a core. */
  final long spinNanos;

  Threading(long spinNanos) {
    this.spinNanos = spinNanos;
  }

  /** One way to run a round; see {@link WindowLoop} for overlap. */
  record ThreadMode(int threads, boolean overlapped) {}

  /** Returns the modes to choose from, the one to start with first. */
  List<ThreadMode> modes(int partitions, int cores) {
    int most = this == ONE_EACH ? partitions : Math.min(partitions, cores);
    List<ThreadMode> modes = new ArrayList<>();
    if (this == FASTEST || most == 1) {
      modes.add(new ThreadMode(1, false));
    }
    for (int threads = most; threads > 1; threads = this == ONE_EACH ? 1 : threads / 2) {
      modes.add(new ThreadMode(threads, false));
      modes.add(new ThreadMode(threads, true));
    }
    return modes;
  }
}
