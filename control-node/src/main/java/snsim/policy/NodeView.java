package snsim.policy;

/**
 * One processing element as the control node knows it. Its load is that of its last report, or idle
 * before the first, corrected for the operators that have been placed on it since.
 */
public interface NodeView {
  /** Returns its number, from 0. */
  int id();

  /** Returns the busy fraction of its CPUs, from 0 to 1. */
  double cpu();

  /** Returns the busy fraction of its disks, from 0 to 1. */
  double disk();

  /** Returns the pages of memory that are not in use. */
  int freePages();

  /** Returns the pages that queries can reserve when it is idle. */
  int reservablePages();

  /** Returns the sum of the maximum reservations that unfinished queries were given on it. */
  int reservedPages();

  /** Returns the size of its part of the indexes that transactions use. */
  int transactionIndexPages();

  /**
   * Returns the speed of its CPU as a multiple of the machine's usual; a straggler's is below 1.
   */
  double speed();
}
