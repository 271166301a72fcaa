package snsim.node.disk;

import snsim.kernel.random.RandomStream;
import snsim.node.meter.SpeedChange;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;

/**
 * A rotating disk whose cache follows one stream. After a sequential read it reads on for as long
 * as the cache has room, so a scan runs at the platter's rate and overlaps with its own CPU work.
 * Any other access stops the read-ahead and empties the cache.
 */
final class StreamingDisk implements DiskModel {
  private static final long NO_STREAM = -1;

  private final DiskArm arm;
  private int cachePages;
  private long nextPage = NO_STREAM;
  private long nextReadyAt;

  StreamingDisk(Hardware hardware, RandomStream random) {
    arm = new DiskArm(hardware, random);
    cachePages = hardware.disks().contextPages();
  }

  @Override
  public AccessTimes read(Extent extent, boolean sequential, long start, double speed) {
    long transferNanos = Math.round(arm.transferNanos(speed));
    long end = start;
    for (long page = extent.first(); page < extent.end(); page++) {
      long readyAt = page == nextPage ? nextReadyAt : end + arm.accessNanos(page, speed);
      arm.follow(page);
      end = Math.max(end, readyAt);
      nextPage = sequential && cachePages > 0 ? page + 1 : NO_STREAM;
      // Read-ahead stops when the cache is full, so a slow reader finds no more pages than that.
      nextReadyAt = Math.max(readyAt, end - (cachePages - 1) * transferNanos) + transferNanos;
    }
    return new AccessTimes(end, end);
  }

  @Override
  public AccessTimes write(Extent extent, boolean sequential, long start, double speed) {
    nextPage = NO_STREAM;
    long end = start;
    for (long page = extent.first(); page < extent.end(); page++) {
      end = arm.write(page, end, speed);
    }
    return new AccessTimes(end, end);
  }

  @Override
  public boolean adopt(Hardware hardware) {
    DiskSettings settings = hardware.disks();
    arm.adopt(hardware);
    cachePages = settings.contextPages();
    return settings.model() == DiskSettings.TimingModel.MECHANICAL
        && settings.readAhead() == DiskSettings.ReadAhead.CONTINUOUS;
  }

  @Override
  public void follow(SpeedChange change) {
    nextReadyAt = change.project(nextReadyAt);
  }

  @Override
  public long cylinderOf(long page) {
    return arm.cylinderOf(page);
  }
}
