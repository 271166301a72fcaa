package snsim.policy;

/**
 * What an admission policy sees of a query. The query has no processors yet, so its memory is
 * estimated as if each operator ran where its first input is produced. The figures are for the
 * busiest node, at the query's peak.
 */
public interface QueryView {
  /** Returns the query's workload class. */
  ClassView workloadClass();

  /** Returns when the query asked to start. */
  double arrivalSeconds();

  /** Returns what the memory policy would give the query; 0 pages if the query only scans. */
  MemoryPolicy.Allocation allocation();

  /** Returns the pages that avoid temporary files, which may be more than a node has. */
  int maximumPages();

  /**
   * Returns the query's response time on an idle machine. This is its class's {@code
   * stand-alone-time}, if given or {@linkplain PolicyTrait#NEEDS_STAND_ALONE_TIMES measured}.
   * Otherwise it is the cost model's estimate for the joins and sorts, or 0 without any.
   */
  double standAloneSeconds();
}
