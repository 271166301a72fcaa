package snsim.kernel.engine;

/** How the partitions of a run within one JVM are given threads. Results do not depend on it. */
public enum Threading {
  /** Up to one thread a core, but a single thread whenever that measures faster. */
  FASTEST,

  /** Always one thread a partition, which exposes races to tests. */
  ONE_EACH
}
