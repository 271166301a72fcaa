package snsim.node.lock;

import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import snsim.kernel.Letter;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.FileIo;
import snsim.node.buffer.Use;
import snsim.node.disk.Extent;
import snsim.node.lock.LockProtocol.EnterPages;
import snsim.node.meter.Gauge;
import snsim.node.meter.Origin;
import snsim.node.site.Site;
import snsim.workload.catalog.Area;
import snsim.workload.catalog.NodeLayout;

/** The disk I/O and the space of a node's {@link VersionPool}. */
final class VersionFile {
  private final Site site;
  private final VersionPool pool;
  private final Area area;
  private long writtenPages;

  VersionFile(Site site) {
    this.site = site;
    pool = new VersionPool(site.hardware().pageSizeBytes());
    NodeLayout layout = site.catalog().layout(site.node().id());
    area = layout.temporary().pages() > 0 ? layout.temporary() : layout.log();
  }

  void written(long writer, Origin origin, VersionPool.Change change) {
    pool.written(writer, change);
    writeFilledPages(origin);
  }

  void ended(long request) {
    pool.ended(request);
    measure();
  }

  /** Fetches the old versions of a scan's pages through the buffer, one pool page after another. */
  void read(EnterPages request) {
    long reader = request.id().key();
    pool.open(reader);
    writeFilledPages(request.origin());
    LongLinkedOpenHashSet poolPages = new LongLinkedOpenHashSet(0);
    long first = Claim.pageOf(request.relation(), request.firstPage());
    for (long page = first; page < first + request.pages(); page++) {
      pool.collectReads(reader, page, poolPages);
    }
    Letter<?> chain = request.granted();
    while (!poolPages.isEmpty()) {
      Extent extent = extentOf(poolPages.removeLastLong());
      chain =
          BufferManager.PORT.letter(
              new BufferManager.Access(request.origin(), extent, Use.DATA, chain));
    }
    site.node().send(chain);
  }

  private void writeFilledPages(Origin origin) {
    while (writtenPages < pool.filledPages()) {
      Extent extent = extentOf(writtenPages++);
      site.node()
          .send(
              BufferManager.PORT,
              new BufferManager.Transfer(origin, extent, FileIo.WRITE_TEMPORARY, null));
    }
    measure();
  }

  private void measure() {
    site.meters().level(Gauge.VERSION_PAGES).set(site.node().now(), pool.pagesInUse());
  }

  private Extent extentOf(long poolPage) {
    long id = area.page(poolPage % area.pages());
    return Extent.at(id, 1);
  }
}
