package snsim.control.admission;

import java.util.List;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.QueryView;

/**
 * Mehta and DeWitt's classes of query, by the part of a node's memory that avoids temporary files.
 */
enum QuerySize {
  /** Up to a tenth. */
  SMALL,
  /** Up to all of it. */
  MEDIUM,
  /** More than there is. */
  LARGE;

  static QuerySize of(QueryView query, int memoryPages) {
    if (query.maximumPages() > memoryPages) {
      return LARGE;
    }
    return 10L * query.maximumPages() > memoryPages ? MEDIUM : SMALL;
  }

  /** Returns the memory that sizes are measured against: that of the smallest node. */
  static int memoryPages(MachineView machine) {
    return machine.nodes().stream().mapToInt(NodeView::reservablePages).min().orElseThrow();
  }

  /** Returns the queries of this size, in their order. */
  List<QueryView> among(List<QueryView> queries, int memoryPages) {
    return queries.stream().filter(query -> of(query, memoryPages) == this).toList();
  }
}
