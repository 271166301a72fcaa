package snsim.policy;

/** Decides how much working space an operator gets on each of its processors. */
@FunctionalInterface
public non-sealed interface MemoryPolicy extends Policy {
  /**
   * Returns a range within {@link MemoryView#minimumPages} and {@link MemoryView#capacityPages}.
   */
  Allocation allocate(MemoryView memory);

  /**
   * The working space on one processor. The operator waits in the node's first-come queue until
   * {@code minPages} are free, and then takes what is free, up to {@code maxPages}.
   */
  record Allocation(int minPages, int maxPages) {}
}
