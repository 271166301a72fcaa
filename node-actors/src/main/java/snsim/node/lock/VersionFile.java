package snsim.node.lock;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import snsim.kernel.AddressedMessage;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.FileIo;
import snsim.node.buffer.PageUse;
import snsim.node.context.NodeContext;
import snsim.node.disk.Extent;
import snsim.node.lock.LockProtocol.BeginPageRead;
import snsim.node.meter.Gauge;
import snsim.node.meter.WorkOwner;
import snsim.workload.catalog.FileArea;
import snsim.workload.catalog.NodeLayout;

/** Does the disk I/O for a node's {@link VersionPool}, and reports the pool's size. */
final class VersionFile {
  private final NodeContext context;
  private final VersionPool pool;
  private final FileArea area;
  private long writtenPages;

  VersionFile(NodeContext context) {
    this.context = context;
    pool = new VersionPool(context.hardware().pageSizeBytes());
    NodeLayout layout = context.catalog().layout(context.node().id());
    area = layout.temporary().pages() > 0 ? layout.temporary() : layout.log();
  }

  void written(long writer, WorkOwner owner, VersionPool.TupleChange change) {
    pool.written(writer, change);
    writeFilledPages(owner);
  }

  void ended(long request) {
    pool.ended(request);
    measure();
  }

  /** Fetches the old versions of a scan's pages through the buffer, one pool page after another. */
  void read(BeginPageRead request) {
    long reader = request.id().key();
    pool.open(reader);
    writeFilledPages(request.owner());
    LongLinkedOpenHashSet poolPages = new LongLinkedOpenHashSet(0);
    long first = LockClaim.pageOf(request.relation(), request.firstPage());
    for (long page = first; page < first + request.pages(); page++) {
      pool.collectReads(reader, page, poolPages);
    }
    AddressedMessage<?> chain = request.granted();
    while (!poolPages.isEmpty()) {
      Extent extent = extentOf(poolPages.removeLastLong());
      chain =
          BufferManager.PORT.address(
              new BufferManager.AccessPages(request.owner(), extent, PageUse.DATA, chain));
    }
    context.node().send(chain);
  }

  private void writeFilledPages(WorkOwner owner) {
    while (writtenPages < pool.filledPages()) {
      Extent extent = extentOf(writtenPages++);
      var write =
          new BufferManager.TransferPages(owner.untimed(), extent, FileIo.WRITE_TEMPORARY, null);
      context.node().send(BufferManager.PORT, write);
    }
    measure();
  }

  private void measure() {
    context.meters().level(Gauge.VERSION_PAGES).set(context.node().now(), pool.pagesInUse());
  }

  private Extent extentOf(long poolPage) {
    return Extent.at(area.page(poolPage % area.pages()), 1);
  }
}
