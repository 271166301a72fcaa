package snsim.node.buffer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager.AccessPages;
import snsim.node.buffer.PageWaits.PageWaiter;
import snsim.node.context.NodeContext;
import snsim.node.context.WorkloadEditions;
import snsim.node.disk.Disks;
import snsim.node.disk.Extent;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.workload.catalog.NodeLayout;
import snsim.workload.scenario.BufferSettings;

/**
 * Finds pages in the buffer, or reads them from disk.
 *
 * <p>A transaction pins a frame for its read: a spare frame, else one taken from a preemptible
 * reservation, else the next to come free. A query reads into its own I/O buffer, and the page
 * stays only if a frame is spare, so a query never waits for a frame or takes one from a join.
 *
 * <p>A page is in one place at a time: clean, dirty, or being read.
 */
final class PagePool {

  /** A read in flight, which later requests for the same pages share. */
  static final class PendingRead {
    private final AccessPages access;
    private final int pinned;
    private @Nullable List<PageWaiter> sharers;

    private PendingRead(AccessPages access, int pinned) {
      this.access = access;
      this.pinned = pinned;
    }
  }

  private final Node node;
  private final Meters meters;
  private final NodeLayout layout;
  private final boolean hasResidents;
  private final WorkloadEditions editions;
  private double dirtyLimit;
  private final FrameLedger frames;
  private final CleanPages clean;
  private final DirtyPages dirty;
  private final WorkingSpace workingSpace;
  private final IoStarter io;
  private final PageWaits waits;
  private final PendingReads<PendingRead> loads = new PendingReads<>();
  private final ArrayDeque<PageWaiter> frameQueue = new ArrayDeque<>(0);
  private long mostCached;
  private @Nullable AccessPages following;

  PagePool(NodeContext context, FrameLedger frames, WorkingSpace workingSpace, IoStarter io) {
    node = context.node();
    meters = context.meters();
    layout = context.catalog().layout(node.id());
    hasResidents = layout.residentPages() > 0;
    dirtyLimit = context.scenario().machine().buffer().dirtyLimit();
    editions = context.editions();
    this.frames = frames;
    clean = frames.clean();
    this.workingSpace = workingSpace;
    this.io = io;
    waits = new PageWaits(context);
    dirty = new DirtyPages(frames, clean, io);
  }

  /** Answers a request, now or once its pages have been read. */
  void access(AccessPages whole) {
    AccessPages access = hasResidents ? withoutResidents(whole) : whole;
    if (access == null) {
      answer(whole);
    } else if (access.extent().pages() > 1) {
      scan(access);
    } else if (!serveWithoutIo(access)) {
      if (!pins(access)) {
        load(access, 0);
      } else if (frameQueue.isEmpty() && findFrame()) {
        load(access, 1);
      } else {
        frameQueue.addLast(waits.begin(access, Awaited.MEMORY));
      }
    }
  }

  /** Puts pages into the empty buffer at no cost, the least recently used first. */
  void startWith(List<WarmPages> contents) {
    for (WarmPages pages : contents) {
      if (pages.use().changes()) {
        dirty.inherit(pages.extent(), pages.owner(), pages.use());
      } else {
        clean.add(pages.extent().id(), pages.extent().pages(), pages.use());
      }
    }
    clean.trimTo(frames.spare());
    mostCached = clean.pages() + dirty.pages();
  }

  /** Takes shifted settings, and the size of the memory in which the pages lie. */
  void follow(BufferSettings settings, int totalFrames) {
    dirtyLimit = settings.dirtyLimit();
    clean.follow(settings.replacement());
    workingSpace.resizeMemory(totalFrames);
    mostCached = Math.min(mostCached, frames.lasting());
  }

  /** Takes in the pages of a finished read, and answers all who waited for them. */
  void loaded(PendingRead load) {
    Extent extent = load.access.extent();
    loads.remove(extent);
    if (extent.pages() <= frames.spare() + load.pinned) {
      clean.add(extent.id(), extent.pages(), load.access.use());
    }
    frames.hold(-load.pinned);
    finish(load.access);
    countNewlyCached(load.access);
    if (load.sharers != null) {
      for (PageWaiter sharer : load.sharers) {
        waits.end(sharer);
        finish(sharer.access());
      }
    }
  }

  /** Ends a background write. */
  void written(long id) {
    dirty.written(id);
  }

  /** Gives free frames to waiting requests, and starts writing dirty pages if more are needed. */
  void serveWaiters() {
    workingSpace.retireFrames();
    while (!frameQueue.isEmpty() && retry(frameQueue.getFirst().access())) {
      waits.end(frameQueue.removeFirst());
    }
    workingSpace.framesChanged();
    if (dirty.pages() > 0) {
      long limit = (long) (dirtyLimit * Math.max(0, frames.lasting() - workingSpace.fixedPages()));
      dirty.writeBehind(limit, shortage());
    }
  }

  /** Takes the request that was the reply to one just answered, if any. It needs no message. */
  @Nullable AccessPages takeFollowing() {
    AccessPages next = following;
    following = null;
    return next;
  }

  void dropCleanPages() {
    clean.trimTo(0);
  }

  /** Counts the frames from scratch, and throws unless the count agrees with the ledger. */
  void check() {
    long pinned = loads.ofSinglePages().stream().mapToLong(load -> load.pinned).sum();
    frames.check(workingSpace.recount(), dirty.recount() + pinned);
  }

  private boolean retry(AccessPages access) {
    if (serveWithoutIo(access)) {
      return true;
    }
    boolean found = findFrame();
    if (found) {
      load(access, 1);
    }
    return found;
  }

  /** Serves a request for one page from the buffer or from a read in flight, if it can. */
  private boolean serveWithoutIo(AccessPages access) {
    long id = access.extent().id();
    if (clean.touch(id, access.use()) || dirty.contains(id)) {
      countHits(access, 1);
      finish(access);
      return true;
    }
    PendingRead load = loads.covering(id);
    if (load != null) {
      share(load, access);
    }
    return load != null;
  }

  /**
   * Serves an extent in order, as its pages would be served one by one. It passes the pages that
   * are in the buffer, and then waits for those up to the next that is here or on its way.
   */
  private void scan(AccessPages access) {
    if (access.use() != PageUse.SCAN) {
      throw new IllegalArgumentException("only a reading scan may ask for several pages at once");
    }
    long page = access.extent().id();
    int left = access.extent().pages();
    while (left > 0) {
      int found = clean.scan(page, left);
      found = found > 0 ? found : dirty.heldFrom(page, left);
      if (found == 0) {
        awaitPages(access, page, left);
        return;
      }
      countHits(access, found);
      page += found;
      left -= found;
    }
    answer(access);
  }

  private void awaitPages(AccessPages access, long first, int left) {
    PendingRead load = loads.covering(first);
    if (load == null) {
      int missing = loads.absentFrom(first, dirty.absentFrom(first, clean.absentFrom(first, left)));
      load(partOf(access, first, missing), 0);
    } else {
      Extent coming = load.access.extent();
      share(
          load, partOf(access, first, (int) Math.min(left, coming.id() + coming.pages() - first)));
    }
  }

  /** Returns a request for some of an extent's pages, whose answer asks for those after them. */
  private static AccessPages partOf(AccessPages whole, long first, int pages) {
    int after = (int) (whole.extent().id() + whole.extent().pages() - first - pages);
    AddressedMessage<?> done = whole.done();
    if (after > 0) {
      Extent rest = Extent.at(first + pages, after);
      done = BufferManager.PORT.address(new AccessPages(whole.owner(), rest, whole.use(), done));
    }
    return new AccessPages(whole.owner(), Extent.at(first, pages), whole.use(), done);
  }

  private void share(PendingRead load, AccessPages access) {
    if (load.sharers == null) {
      load.sharers = new ArrayList<>(2);
    }
    load.sharers.add(waits.begin(access, Awaited.DISK));
    countHits(access, access.extent().pages());
  }

  private boolean pins(AccessPages access) {
    return access.owner().workloadClass() >= 0
        && editions.classOf(access.owner()).transaction() != null;
  }

  private boolean findFrame() {
    return frames.spare() > workingSpace.owedFirmly() || workingSpace.steal();
  }

  private void load(AccessPages access, int pinned) {
    Extent extent = access.extent();
    Counter misses = access.use() == PageUse.INDEX ? Counter.INDEX_MISSES : Counter.DATA_MISSES;
    meters.add(access.owner(), misses, extent.pages());
    PendingRead load = new PendingRead(access, pinned);
    loads.add(extent, load);
    if (pinned > 0) {
      frames.hold(pinned);
    }
    var done = BufferManager.PORT.address(new BufferManager.PagesLoaded(load));
    io.start(
        new Disks.ReadPages(access.owner(), extent, access.use().sequential(), done),
        extent.pages());
  }

  /** Answers a request. An update that finds no frame to stay dirty in is written first. */
  private void finish(AccessPages access) {
    if (!access.use().changes() || keepDirty(access)) {
      answer(access);
    } else {
      Extent extent = access.extent();
      io.start(
          new Disks.WritePages(
              access.owner(), extent, access.use().sequential(), true, access.done()),
          extent.pages());
    }
  }

  private void answer(AccessPages access) {
    if (following == null && access.done().message() instanceof AccessPages next) {
      following = next;
    } else {
      node.send(access.done());
    }
  }

  private boolean keepDirty(AccessPages update) {
    long id = update.extent().id();
    if (dirty.contains(id)) {
      return dirty.changeAgain(id, update.owner(), update.use(), shortage() > 0);
    }
    boolean room =
        frames.spare() > (pins(update) ? workingSpace.owedFirmly() : workingSpace.owed());
    if (room) {
      dirty.add(id, update.owner(), update.use());
    }
    return room;
  }

  /**
   * Returns the frames that requests and reservations wait for or that must leave, less the spare
   * ones.
   */
  private int shortage() {
    return workingSpace.owed() + frameQueue.size() + frames.excess() - frames.spare();
  }

  /** Counts hits on a file's resident first pages, and returns a request for the rest, if any. */
  private @Nullable AccessPages withoutResidents(AccessPages access) {
    Extent extent = access.extent();
    if (!layout.isResident(extent.id())) {
      return access;
    }
    int resident = layout.isResident(extent.id() + extent.pages() - 1) ? extent.pages() : 1;
    while (resident < extent.pages() && layout.isResident(extent.id() + resident)) {
      resident++;
    }
    countHits(access, resident);
    if (resident == extent.pages()) {
      return null;
    }
    Extent rest = Extent.at(extent.id() + resident, extent.pages() - resident);
    return new AccessPages(access.owner(), rest, access.use(), access.done());
  }

  private void countHits(AccessPages access, int pages) {
    Counter hits = access.use() == PageUse.INDEX ? Counter.INDEX_HITS : Counter.DATA_HITS;
    meters.add(access.owner(), hits, pages);
  }

  /** Old versions are not counted: their pool moves on through the disk, and so never fills. */
  private void countNewlyCached(AccessPages read) {
    long cached = clean.pages() + dirty.pages();
    if (cached > mostCached) {
      if (read.extent().first() < layout.usedBlocks()) {
        meters.add(read.owner(), Counter.NEWLY_CACHED_PAGES, (double) (cached - mostCached));
      }
      mostCached = cached;
    }
  }
}
