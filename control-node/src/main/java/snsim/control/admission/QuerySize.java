package snsim.control.admission;

import java.util.List;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.QueryView;

/** Mehta and DeWitt's sizes of query, by the memory needed to avoid temporary files. */
enum QuerySize {
  /** Needs up to a tenth of a node's memory. */
  SMALL,
  /** Needs up to all of a node's memory. */
  MEDIUM,
  /** Needs more than a node has. */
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
