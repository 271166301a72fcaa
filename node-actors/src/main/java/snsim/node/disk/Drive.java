package snsim.node.disk;

import snsim.kernel.Node;
import snsim.kernel.UnhandledMessage;
import snsim.kernel.random.RandomStream;
import snsim.node.context.NodeContext;
import snsim.node.disk.DiskModel.AccessTimes;
import snsim.node.disk.Disks.DiskRequest;
import snsim.node.disk.Disks.ReadPages;
import snsim.node.disk.Disks.ServeDiskTime;
import snsim.node.disk.Disks.WritePages;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.Occupancy;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WaitViewer;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.DiskSettings.DiskDiscipline;
import snsim.workload.scenario.Hardware;

/**
 * One disk and its queue. If no later request can overtake it, a request is booked on arrival: its
 * end is computed at once, and costs no event but the reply. Other requests wait in the elevator.
 */
final class Drive {
  private record WaitingRequest(DiskRequest request, long arrivedAt) {}

  private final Node node;
  private final Meters meters;
  private final int number;
  private final RandomStream random;
  private final Occupancy occupancy;
  private final Elevator<WaitingRequest> waiting = new Elevator<>();
  private final Disks.DriveIdle idle = new Disks.DriveIdle(this);
  private final long firstTemporaryBlock;
  private DiskSettings settings;
  private DiskModel model;
  private boolean sweeps;
  private long freeAt;
  private int mostCached;

  Drive(NodeContext context, int number, Hardware hardware, Occupancy occupancy) {
    this.number = number;
    node = context.node();
    meters = context.meters();
    settings = hardware.disks();
    sweeps = settings.discipline() == DiskDiscipline.ELEVATOR;
    firstTemporaryBlock = context.catalog().layout(node.id()).usedBlocks();
    random = context.stream("", "disk " + number);
    model = DiskModel.of(hardware, random);
    this.occupancy = occupancy;
    meters.waits().shownBy(viewer -> waiting.forEach(each -> show(each.request(), viewer)));
  }

  /** Notes that the cache had its first filling before the run began. */
  void markFilled() {
    mostCached = Integer.MAX_VALUE;
  }

  /** Puts pages into the cache at no cost. */
  void startWith(Extent extent) {
    model.startWith(extent);
  }

  /** Takes a request. With priorities or an elevator, it may overtake those that wait. */
  void submit(DiskRequest request, double speed, boolean prioritized) {
    long now = node.now();
    if (request instanceof ReadPages read) {
      long doneAt = model.readFromCache(read.extent(), now, speed);
      if (doneAt != DiskModel.MISS) {
        reply(request, now, doneAt);
        return;
      }
    }
    if (waiting.isEmpty() && (freeAt <= now || !(sweeps || prioritized))) {
      waiting.moveTo(cylinderOf(request));
      book(request, now, speed);
      return;
    }
    if (waiting.isEmpty()) {
      node.schedule(freeAt - now, Disks.PORT, idle);
    }
    waiting.add(
        new WaitingRequest(request, now), request.owner().diskPriority(), cylinderOf(request));
    occupancy.queue(waiter(request), now, 1);
  }

  /** Starts the next request that waits; the disk has just come free. */
  void serveNext(double speed) {
    WaitingRequest next = waiting.removeNext();
    occupancy.queue(waiter(next.request()), node.now(), -1);
    book(next.request(), next.arrivedAt(), speed);
    if (!waiting.isEmpty()) {
      node.schedule(freeAt - node.now(), Disks.PORT, idle);
    }
  }

  /** Stretches the work that is booked. */
  void follow(SpeedChange change) {
    freeAt = change.move(freeAt);
    model.follow(change);
  }

  /**
   * Takes new settings for the requests not yet booked. Another kind of disk has an empty cache.
   */
  void follow(Hardware hardware) {
    DiskSettings next = hardware.disks();
    if (!model.adopt(hardware)) {
      model = DiskModel.of(hardware, random);
      mostCached = 0;
    }
    mostCached = next.cachePages() == settings.cachePages() ? mostCached : model.cachedPages();
    boolean reordered =
        next.discipline() != settings.discipline()
            || next.model() != settings.model()
            || next.cylinderPages() != settings.cylinderPages();
    settings = next;
    sweeps = next.discipline() == DiskDiscipline.ELEVATOR;
    if (reordered) {
      waiting.relocate(each -> cylinderOf(each.request()));
    }
  }

  private void book(DiskRequest request, long arrivedAt, double speed) {
    long start = Math.max(node.now(), freeAt);
    AccessTimes service = serve(request, start, speed);
    freeAt = service.freeAt();
    if (freeAt > start) {
      occupancy.bookOn(number, waiter(request), node.now(), start, freeAt);
    }
    reply(request, arrivedAt, service.doneAt());
  }

  private AccessTimes serve(DiskRequest request, long start, double speed) {
    if (request instanceof ReadPages read) {
      AccessTimes times = model.read(read.extent(), read.sequential(), start, speed);
      countNewlyCached(read);
      return times;
    } else if (request instanceof WritePages write) {
      return model.write(write.extent(), write.sequential(), start, speed);
    } else if (request instanceof ServeDiskTime step) {
      long end = Math.addExact(start, Math.round(step.nanos() / speed));
      return new AccessTimes(end, end);
    }
    throw new UnhandledMessage(request);
  }

  /** A temporary page is not counted, because keeping it saves no later read. */
  private void countNewlyCached(ReadPages read) {
    int rise = model.cachedPages() - mostCached;
    if (rise > 0) {
      mostCached += rise;
      if (read.extent().first() < firstTemporaryBlock) {
        meters.add(read.owner(), Counter.NEWLY_CACHED_PAGES, rise);
      }
    }
  }

  private void reply(DiskRequest request, long arrivedAt, long doneAt) {
    if (isAwaited(request)) {
      occupancy.countRequest(request.owner(), arrivedAt, node.now(), doneAt);
    }
    if (request.done() != null) {
      node.schedule(doneAt - node.now(), request.done());
    }
  }

  private static void show(DiskRequest request, WaitViewer viewer) {
    viewer.waits(waiter(request).request(), Awaited.DISK, false);
    if (request instanceof ServeDiskTime step) {
      viewer.holdsReply(step.done().message());
    }
  }

  private static boolean isAwaited(DiskRequest request) {
    return !(request instanceof WritePages write) || write.awaited();
  }

  /** A write in the background keeps no request waiting. */
  private static WorkOwner waiter(DiskRequest request) {
    return isAwaited(request) ? request.owner() : WorkOwner.SYSTEM;
  }

  /** A request given only as a service time has no position, and counts as cylinder 0. */
  private long cylinderOf(DiskRequest request) {
    if (sweeps && request instanceof ReadPages read) {
      return model.cylinderOf(read.extent().first());
    }
    return sweeps && request instanceof WritePages write
        ? model.cylinderOf(write.extent().first())
        : 0;
  }
}
