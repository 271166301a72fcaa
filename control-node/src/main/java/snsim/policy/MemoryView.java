package snsim.policy;

import java.util.List;

/** What a memory policy sees of one placed operator. Pages are for each of its processors. */
public interface MemoryView {
  /** Returns the fewest pages that the operator runs with. */
  int minimumPages();

  /** Returns the pages that avoid temporary files, or the capacity if that is less. */
  int maximumPages();

  /**
   * Returns the most pages that the operator may have, which is what its smallest processor can
   * reserve. Operators of one query that run at the same time divide that by their needs. The
   * result is never below the minimum.
   */
  int capacityPages();

  /** Returns the operator's processors, in the order of their numbers. */
  List<NodeView> nodes();
}
