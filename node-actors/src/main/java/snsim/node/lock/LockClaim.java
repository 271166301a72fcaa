package snsim.node.lock;

import snsim.control.protocol.RequestId;

/**
 * A lock that a request holds or waits for, on a page or on one tuple of it.
 *
 * @param page from {@link #pageOf}
 * @param slot the tuple's place in the page, or {@link #WHOLE_PAGE}
 * @param cursor whether it is given up when a scan moves on, rather than at the request's end
 */
record LockClaim(RequestId owner, long page, int slot, LockMode mode, boolean cursor) {
  static final int WHOLE_PAGE = LockProtocol.WHOLE_PAGE;

  private static final int PAGE_BITS = 40;

  /** Names a page of a relation's fragment. Consecutive pages get consecutive names. */
  static long pageOf(int relation, long page) {
    return ((long) relation << PAGE_BITS) | page;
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

  /** Returns whether the two cannot be held together. Both must be on one page. */
  boolean conflictsWith(LockClaim other) {
    return !sameOwner(other)
        && (exclusive() || other.exclusive())
        && (slot == other.slot || slot == WHOLE_PAGE || other.slot == WHOLE_PAGE);
  }

  /** Returns whether this allows all that the other does, for at least as long. */
  boolean covers(LockClaim other) {
    return !cursor
        && (exclusive() || !other.exclusive())
        && (slot == other.slot || slot == WHOLE_PAGE);
  }
}
