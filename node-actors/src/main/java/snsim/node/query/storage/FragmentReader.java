package snsim.node.query.storage;

import snsim.control.protocol.RequestId;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.Use;
import snsim.node.disk.Extent;
import snsim.node.lock.ScanLocks;
import snsim.node.meter.Origin;
import snsim.node.query.task.Step;
import snsim.node.query.task.Work;
import snsim.node.site.Site;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;

/** Reads one fragment's index and data pages through the buffer, under the class's isolation. */
public final class FragmentReader {
  private final Node node;
  private final Fragment fragment;
  private final ScanLocks locks;

  /** Prepares to read this node's fragment of a relation, which is given by its id. */
  public FragmentReader(Site site, RequestId id, Origin origin, int relation) {
    node = site.node();
    fragment = site.catalog().relation(relation).fragmentOn(node.id());
    locks = ScanLocks.open(site, id, origin, relation);
  }

  /** Returns the fragment. */
  public Fragment fragment() {
    return fragment;
  }

  /** Reads the index pages from the root down to the leaf that holds an entry. */
  public void descend(BTree index, long entry, Work work) {
    for (int level = 0; level < index.levels(); level++) {
      access(index.page(level, entry), 1, Use.INDEX, work);
    }
  }

  /** Reads the leaf that holds an entry. */
  void leaf(BTree index, long entry, Work work) {
    access(index.page(index.levels() - 1, entry), 1, Use.INDEX, work);
  }

  /** Reads data pages that lie in a row on one disk, as the unit's only ones. */
  void data(long firstPage, int pages, Use use, Work work) {
    enterAndRead(firstPage, pages, use, work);
    if (locks.needed()) {
      work.promptly(Step.doing(() -> locks.leave(firstPage, pages)));
    }
  }

  /**
   * Reads one of a unit's several data pages, and leaves it at once. Deadlock detection does not
   * see a cursor's lock, so none may be held while waiting for the next.
   */
  public void glance(long page, Work work) {
    enterAndRead(page, 1, Use.DATA, work);
    if (locks.needed()) {
      work.before(Step.doing(() -> locks.leave(page, 1)));
    }
  }

  private void enterAndRead(long firstPage, int pages, Use use, Work work) {
    if (locks.needed()) {
      work.before(Step.awaiting(() -> locks.enter(firstPage, pages, work.resumption())));
    }
    access(fragment.data().page(firstPage), pages, use, work);
  }

  private void access(long pageId, int pages, Use use, Work work) {
    Extent extent = Extent.at(pageId, pages);
    work.before(
        Step.awaiting(
            () ->
                node.send(
                    BufferManager.PORT,
                    new BufferManager.Access(work.origin(), extent, use, work.resumption()))));
  }
}
