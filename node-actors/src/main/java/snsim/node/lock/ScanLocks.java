package snsim.node.lock;

import snsim.control.protocol.RequestId;
import snsim.kernel.Letter;
import snsim.kernel.Node;
import snsim.node.meter.Origin;

/**
 * How one scan of one fragment deals with the lock manager. The scan enters each batch of data
 * pages before it reads them, and leaves the batch once it has processed it. Where nothing writes
 * the relation, the lock manager hears nothing.
 */
public final class ScanLocks {
  private final Node node;
  private final RequestId id;
  private final Origin origin;
  private final int relation;
  private final boolean contended;

  /** Prepares a scan; {@code contended} says whether any class writes the relation. */
  public ScanLocks(Node node, RequestId id, Origin origin, int relation, boolean contended) {
    this.node = node;
    this.id = id;
    this.origin = origin;
    this.relation = relation;
    this.contended = contended;
  }

  /** Returns whether {@link #enter} has to be called at all. */
  public boolean needed() {
    return contended;
  }

  /** Asks to read pages, numbered within the fragment. The letter comes once they may be read. */
  public void enter(long firstPage, int pages, Letter<?> granted) {
    if (contended) {
      node.send(
          LockProtocol.PORT,
          new LockProtocol.EnterPages(id, origin, relation, firstPage, pages, granted));
    } else {
      node.send(granted);
    }
  }

  /** Says that the pages of an earlier {@link #enter} have been processed. */
  public void leave(long firstPage, int pages) {
    if (contended) {
      node.send(
          LockProtocol.PORT, new LockProtocol.LeavePages(id, origin, relation, firstPage, pages));
    }
  }
}
