package snsim.node.query.storage;

import snsim.control.protocol.RequestId;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.BufferManager.AccessPages;
import snsim.node.buffer.BufferManager.ScanPages;
import snsim.node.buffer.PageUse;
import snsim.node.context.NodeContext;
import snsim.node.disk.Extent;
import snsim.node.lock.LockProtocol;
import snsim.node.lock.LockProtocol.BeginPageRead;
import snsim.node.lock.LockProtocol.EndPageRead;
import snsim.node.meter.WorkOwner;
import snsim.node.query.task.TaskEvent;
import snsim.node.query.task.WaitStep.InstantStep;
import snsim.node.query.task.WaitStep.RequestStep;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;

/** Reads one fragment's index and data pages through the buffer, and asks for any locks needed. */
public final class FragmentReader {
  private final Node node;
  private final Fragment fragment;
  private final RequestId id;
  private final WorkOwner owner;
  private final boolean locked;

  /** Prepares to read this node's fragment of a relation, which is given by its id. */
  public FragmentReader(NodeContext context, RequestId id, WorkOwner owner, int relation) {
    node = context.node();
    fragment = context.catalog().relation(relation).fragmentOn(node.id());
    this.id = id;
    this.owner = owner;
    locked = context.editions().of(owner).locked().contains(relation);
  }

  public Fragment fragment() {
    return fragment;
  }

  boolean takesLocks() {
    return locked;
  }

  /** Reads the index pages from the root down to the leaf that holds an entry. */
  public void descend(BTree index, long entry, WorkUnit work) {
    for (int level = 0; level < index.levels(); level++) {
      access(index.page(level, entry), 1, PageUse.INDEX, work);
    }
  }

  /** Reads the leaf that holds an entry. */
  void readLeaf(BTree index, long entry, WorkUnit work) {
    access(index.page(index.levels() - 1, entry), 1, PageUse.INDEX, work);
  }

  /** Reads consecutive data pages on one disk. The unit of work must read no other data page. */
  void readData(long firstPage, int pages, PageUse use, WorkUnit work) {
    lockAndRead(firstPage, pages, use, work);
    if (locked) {
      work.afterReads(unlock(firstPage, pages));
    }
  }

  /** Reads unlocked data pages on one disk, each followed by its part of the unit's CPU burst. */
  void scanOneByOne(long firstPage, int pages, WorkUnit work) {
    long pageId = fragment.data().page(firstPage);
    RequestStep scan =
        () -> {
          double each = work.takeBurstEarly() / pages;
          AddressedMessage<?> done = work.reply(TaskEvent.CPU_BURST_DONE);
          node.send(BufferManager.PORT, new ScanPages(work.owner(), pageId, pages, each, done));
        };
    work.before(scan);
  }

  /**
   * Reads one of a unit of work's several data pages, and unlocks it at once. Deadlock detection
   * does not see cursor locks, so none may be held while waiting for the next.
   */
  public void readAndUnlock(long page, WorkUnit work) {
    lockAndRead(page, 1, PageUse.DATA, work);
    if (locked) {
      work.before(unlock(page, 1));
    }
  }

  private void lockAndRead(long firstPage, int pages, PageUse use, WorkUnit work) {
    if (locked) {
      AddressedMessage<?> granted = work.reply(TaskEvent.LOCK_GRANTED);
      int relation = fragment.relation();
      RequestStep lock =
          () ->
              node.send(
                  LockProtocol.PORT,
                  new BeginPageRead(id, work.timed(owner), relation, firstPage, pages, granted));
      work.before(lock);
    }
    access(fragment.data().page(firstPage), pages, use, work);
  }

  private void access(long pageId, int pages, PageUse use, WorkUnit work) {
    Extent extent = Extent.at(pageId, pages);
    RequestStep read =
        () ->
            node.send(
                BufferManager.PORT, new AccessPages(work.owner(), extent, use, work.replyToRead()));
    work.before(read);
  }

  private InstantStep unlock(long firstPage, int pages) {
    LockProtocol end = new EndPageRead(id, owner, fragment.relation(), firstPage, pages);
    return () -> node.send(LockProtocol.PORT, end);
  }
}
