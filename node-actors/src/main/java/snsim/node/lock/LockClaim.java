package snsim.node.lock;

import snsim.control.protocol.RequestId;

/**
 * A lock that a request holds or waits for, on a page or on one tuple of it.
 *
 * @param page from {@link #pageOf}
 * @param slot the tuple's place in the page, or {@link #WHOLE_PAGE}
 * @param cursor whether it is a cursor lock, which a scan gives up when it leaves the page
 */
record LockClaim(RequestId owner, long page, int slot, LockMode mode, boolean cursor) {
  static final int WHOLE_PAGE = LockProtocol.WHOLE_PAGE;

  private static final int PAGE_BITS = 40;

  /** Returns the lock key of a fragment's page. Consecutive pages get consecutive keys. */
  static long pageOf(int relation, long page) {
    return ((long) relation << PAGE_BITS) | page;
  }

  /** Returns the relation's id in the catalog. */
  int relation() {
    return (int) (page >>> PAGE_BITS);
  }

  /** Returns the page's position in the fragment. */
  long pageInFragment() {
    return page & ((1L << PAGE_BITS) - 1);
  }

  /** Returns a scan's claim to read a page. */
  static LockClaim toScan(RequestId owner, long page, boolean cursor) {
    return new LockClaim(owner, page, WHOLE_PAGE, LockMode.SHARED, cursor);
  }

  boolean exclusive() {
    return mode == LockMode.EXCLUSIVE;
  }

  boolean sameOwner(LockClaim other) {
    return owner.key() == other.owner.key();
  }

  /** Returns whether the two claims, which must be on one page, cannot be held together. */
  boolean conflictsWith(LockClaim other) {
    return !sameOwner(other)
        && (exclusive() || other.exclusive())
        && (slot == other.slot || slot == WHOLE_PAGE || other.slot == WHOLE_PAGE);
  }

  /** Returns whether this claim allows all that the other does, for at least as long. */
  boolean covers(LockClaim other) {
    return !cursor
        && (exclusive() || !other.exclusive())
        && (slot == other.slot || slot == WHOLE_PAGE);
  }
}
