package snsim.node.disk;

import snsim.kernel.Node;
import snsim.node.disk.DiskModel.AccessTimes;
import snsim.node.disk.Disks.DiskRequest;
import snsim.node.disk.Disks.Read;
import snsim.node.disk.Disks.ServeDiskTime;
import snsim.node.disk.Disks.Write;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.Occupancy;
import snsim.node.site.NodeContext;
import snsim.workload.scenario.DiskSettings.DiskDiscipline;

/**
 * One disk and its queue. A request that nothing can pass is booked on arrival, and costs no event
 * but its reply; the others wait in the elevator.
 */
final class Drive {
  private record Waiting(DiskRequest request, long arrivedAt) {}

  private final Node node;
  private final Meters meters;
  private final DiskModel model;
  private final Occupancy occupancy;
  private final boolean sweeps;
  private final Elevator<Waiting> waiting = new Elevator<>();
  private final Disks.Idle idle = new Disks.Idle(this);
  private long freeAt;

  Drive(NodeContext site, DiskModel model, Occupancy occupancy) {
    node = site.node();
    meters = site.meters();
    sweeps = site.hardware().disks().discipline() == DiskDiscipline.ELEVATOR;
    this.model = model;
    this.occupancy = occupancy;
  }

  /** Takes a request, which with priorities or an elevator may pass those that wait. */
  void submit(DiskRequest request, double speed, boolean prioritized) {
    long now = node.now();
    if (request instanceof Read read) {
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
    waiting.add(new Waiting(request, now), request.origin().diskPriority(), cylinderOf(request));
    occupancy.queue(now, 1);
  }

  /** Starts the next request that waits; the disk has just come free. */
  void serveNext(double speed) {
    Waiting next = waiting.removeNext();
    occupancy.queue(node.now(), -1);
    book(next.request(), next.arrivedAt(), speed);
    if (!waiting.isEmpty()) {
      node.schedule(freeAt - node.now(), Disks.PORT, idle);
    }
  }

  private void book(DiskRequest request, long arrivedAt, double speed) {
    long start = Math.max(node.now(), freeAt);
    AccessTimes service = serve(request, start, speed);
    freeAt = service.freeAt();
    if (freeAt > start) {
      occupancy.start(node.now(), start);
      occupancy.end(freeAt);
    }
    reply(request, arrivedAt, service.doneAt());
  }

  private AccessTimes serve(DiskRequest request, long start, double speed) {
    if (request instanceof Read read) {
      return model.read(read.extent(), read.sequential(), start, speed);
    }
    if (request instanceof Write write) {
      return model.write(write.extent(), write.sequential(), start, speed);
    }
    long end = Math.addExact(start, Math.round(((ServeDiskTime) request).nanos() / speed));
    return new AccessTimes(end, end);
  }

  private void reply(DiskRequest request, long arrivedAt, long doneAt) {
    if (!(request instanceof Write write) || write.awaited()) {
      meters.add(request.origin(), Counter.DISK_NANOS, (double) (doneAt - arrivedAt));
    }
    if (request.done() != null) {
      node.schedule(doneAt - node.now(), request.done());
    }
  }

  /** A step has no address, so steps are served in order of arrival. */
  private long cylinderOf(DiskRequest request) {
    if (sweeps && request instanceof Read read) {
      return model.cylinderOf(read.extent().first());
    }
    return sweeps && request instanceof Write write ? model.cylinderOf(write.extent().first()) : 0;
  }
}
