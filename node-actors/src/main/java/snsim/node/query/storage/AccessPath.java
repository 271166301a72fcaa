package snsim.node.query.storage;

import snsim.node.query.task.WorkUnit;

/** The order in which a scan reads a fragment's pages. */
public interface AccessPath {
  /** Whether there is another unit. */
  boolean hasNext();

  /** Adds the next unit's reads to the work, and returns how many tuples it examines. */
  long next(WorkUnit work);

  /** Returns how many tuples all units examine. */
  long tuples();
}
