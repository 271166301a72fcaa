package snsim.node.query.storage;

import snsim.control.protocol.RequestId;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.PageUse;
import snsim.node.context.NodeContext;
import snsim.node.disk.Extent;
import snsim.node.lock.ScanLocks;
import snsim.node.meter.WorkOwner;
import snsim.node.query.task.WaitStep;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;

/** Reads one fragment's index and data pages through the buffer, under the class's isolation. */
public final class FragmentReader {
  private final Node node;
  private final Fragment fragment;
  private final ScanLocks locks;

  /** Prepares to read this node's fragment of a relation, which is given by its id. */
  public FragmentReader(NodeContext context, RequestId id, WorkOwner owner, int relation) {
    node = context.node();
    fragment = context.catalog().relation(relation).fragmentOn(node.id());
    locks = ScanLocks.open(context, id, owner, relation);
  }

  /** Returns the fragment. */
  public Fragment fragment() {
    return fragment;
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

  /** Reads data pages that lie in a row on one disk, as the unit's only ones. */
  void readData(long firstPage, int pages, PageUse use, WorkUnit work) {
    enterAndRead(firstPage, pages, use, work);
    if (locks.needed()) {
      work.afterReads(WaitStep.doing(() -> locks.leave(firstPage, pages)));
    }
  }

  /**
   * Reads one of a unit's several data pages, and leaves it at once. Deadlock detection does not
   * see a cursor's lock, so none may be held while waiting for the next.
   */
  public void readAndUnlock(long page, WorkUnit work) {
    enterAndRead(page, 1, PageUse.DATA, work);
    if (locks.needed()) {
      work.before(WaitStep.doing(() -> locks.leave(page, 1)));
    }
  }

  private void enterAndRead(long firstPage, int pages, PageUse use, WorkUnit work) {
    if (locks.needed()) {
      work.before(WaitStep.awaiting(() -> locks.enter(firstPage, pages, work.resumption())));
    }
    access(fragment.data().page(firstPage), pages, use, work);
  }

  private void access(long pageId, int pages, PageUse use, WorkUnit work) {
    Extent extent = Extent.at(pageId, pages);
    work.before(
        WaitStep.awaiting(
            () ->
                node.send(
                    BufferManager.PORT,
                    new BufferManager.AccessPages(work.owner(), extent, use, work.resumption()))));
  }
}
