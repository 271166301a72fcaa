package snsim.policy;

import java.util.List;

/** What a memory policy sees of one placed operator. Pages are for each of its processors. */
public interface MemoryView {
  /** Returns the fewest pages that the operator runs with. */
  int minimumPages();

  /** Returns the pages that avoid temporary files, or the capacity if that is less. */
  int maximumPages();

  /**
   * Returns the most that the operator may have: what its smallest processor can reserve, or its
   * part of that if operators of its query run at the same time. At least the minimum.
   */
  int capacityPages();

  /** Returns its processors, in the order of their numbers. */
  List<NodeView> nodes();
}
