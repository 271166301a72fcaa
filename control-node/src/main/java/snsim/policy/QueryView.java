package snsim.policy;

/**
 * What an admission policy sees of a query. It has no processors yet, so its memory is what it
 * needs on each node at its peak if every operator runs where its first input is produced.
 */
public interface QueryView {
  /** Returns its class. */
  ClassView workloadClass();

  /** Returns when it asked to start. */
  double arrivalSeconds();

  /** Asks the memory policy what it would get; 0 pages if it only scans. */
  MemoryPolicy.Allocation allocation();

  /** Returns the pages that avoid temporary files, which may be more than a node has. */
  int maximumPages();

  /**
   * Returns its response time on an idle machine: its class's {@code stand-alone-time}, or else the
   * cost model's estimate for its joins and sorts; 0 if there is neither.
   */
  double standAloneSeconds();
}
