package snsim.node.query.storage;

import snsim.node.query.task.WorkUnit;

/** The order in which a scan reads a fragment's pages. */
public interface AccessPath {
  /** Whether any pages are left to read. */
  boolean hasNext();

  /** Adds the next reads to a unit of work, and returns how many tuples the unit examines. */
  long next(WorkUnit work);

  /**
   * Like {@link #next(WorkUnit)}, but may first go through pages that hold up to {@code
   * quietTuples} tuples. Those pages then need no unit of their own.
   */
  default long next(WorkUnit work, long quietTuples) {
    return next(work);
  }
}
