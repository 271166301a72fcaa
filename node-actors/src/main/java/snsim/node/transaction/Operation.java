package snsim.node.transaction;

import snsim.kernel.Portable;

/**
 * A transaction's work on one fragment, which takes one message there and one back.
 *
 * @param relation its id in the catalog
 * @param tuple the tuple's number in the fragment; for a statement, the seed of its choices
 * @param count the tuples that it reads or writes
 */
record Operation(OperationKind kind, int node, int relation, long tuple, long count)
    implements Portable {
  /** What is done, and by which access path. */
  enum OperationKind {
    SELECT,
    UPDATE,
    APPEND,
    UPDATE_BY_SCAN,
    UPDATE_BY_CLUSTERED_INDEX,
    UPDATE_BY_UNCLUSTERED_INDEX
  }

  boolean writes() {
    return kind != OperationKind.SELECT && count > 0;
  }
}
