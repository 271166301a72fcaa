package snsim.kernel.engine;

/** How the partitions of a run within one JVM are given threads. Results do not depend on it. */
public enum Threading {
  /** Up to one thread a core, but a single thread whenever that measures faster. */
  FASTEST(200_000),

  /** Always one thread a partition, which exposes races to tests. */
  ONE_EACH(0);

  /**
   * How long a waiting thread spins before it parks. Waking a parked thread takes longer than a
   * window, but spinning pays only where each thread has a core.
   */
  final long spinNanos;

  Threading(long spinNanos) {
    this.spinNanos = spinNanos;
  }
}
