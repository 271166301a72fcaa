package snsim.node.lock;

import snsim.control.protocol.RequestId;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.node.meter.WorkOwner;

/**
 * The lock manager's messages. A relation is named by its number in the catalog, and a page by its
 * position among the data pages of this node's fragment, from 0.
 */
public sealed interface LockProtocol {
  Port<LockProtocol> PORT = new Port<>(4, "lock-manager");

  /** The slot that stands for all of a page's tuples. */
  int WHOLE_PAGE = -1;

  /**
   * Asks for a lock that lasts until the transaction ends. The sender pays the CPU cost.
   *
   * @param slot the tuple's place in the page, or {@link #WHOLE_PAGE}
   * @param writtenBytes the size of the tuples to be changed; 0 asks for a shared lock
   */
  record AcquireLock(
      RequestId id,
      WorkOwner owner,
      int relation,
      long page,
      int slot,
      int writtenBytes,
      AddressedMessage<?> granted)
      implements LockProtocol {}

  /**
   * Asks to read consecutive pages. The isolation level of the owner's class decides whether that
   * takes locks until commit, cursor locks, old versions or nothing.
   */
  record BeginPageRead(
      RequestId id,
      WorkOwner owner,
      int relation,
      long firstPage,
      int pages,
      AddressedMessage<?> granted)
      implements LockProtocol {}

  /** Says that a scan has finished with the pages of a {@link BeginPageRead}. */
  record EndPageRead(RequestId id, WorkOwner owner, int relation, long firstPage, int pages)
      implements LockProtocol {}

  /** Frees all of a request's locks on this node, and forgets the ones that it waits for. */
  record ReleaseLocks(RequestId id) implements LockProtocol, Portable {}

  /** Says that a shift may have changed the interval between searches for deadlocks. */
  record FollowDeadlockInterval() implements LockProtocol {}

  /** The lock manager's own timer: it is time to report waits to the deadlock detector. */
  record WaitReportDue() implements LockProtocol {}
}
