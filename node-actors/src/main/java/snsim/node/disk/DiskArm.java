package snsim.node.disk;

import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;

/**
 * The moving parts of a rotating disk. An access is a seek that grows with the square root of its
 * length, the head's settling if it moved, a uniformly random part of a revolution, and the
 * transfer of one page.
 */
final class DiskArm {
  private static final long NO_PAGE = -1;

  private DiskSettings settings;
  private final RandomStream random;
  private double transferNanos;
  private long cylinder;

  /** The page that follows the one last written, unless the disk has since been read. */
  private long afterLastWrite = NO_PAGE;

  private long lastWriteEnd;

  DiskArm(Hardware hardware, RandomStream random) {
    this.random = random;
    adopt(hardware);
  }

  /** Takes the disk's present settings. */
  void adopt(Hardware hardware) {
    settings = hardware.disks();
    transferNanos = hardware.pageSizeBytes() / settings.transferRateBytesPerSecond() * Time.SECOND;
  }

  /** Returns the time in which a page passes under the head. */
  double transferNanos(double speed) {
    return transferNanos / speed;
  }

  /** Moves to a page, and returns the time until it has been read or written. */
  long accessNanos(long page, double speed) {
    long distance = Math.abs(cylinderOf(page) - cylinder);
    follow(page);
    double seek = settings.seekFactorNanos() * Math.sqrt((double) distance);
    long settle = distance == 0 ? 0 : settings.settleTimeNanos();
    double rotation = random.nextDouble() * settings.rotationTimeNanos();
    return Math.round((seek + settle + rotation + transferNanos) / speed);
  }

  /**
   * Writes a page from {@code start} on, and returns when that ends. A disk that cannot chain
   * writes has just passed the next page when it is asked for it, so it waits until that page comes
   * round again.
   */
  long write(long page, long start, double speed) {
    long end;
    if (settings.missedRevolutions() && page == afterLastWrite && cylinderOf(page) == cylinder) {
      double revolution = settings.rotationTimeNanos() / speed;
      double wait =
          revolution > 0 ? revolution - Math.max(0, start - lastWriteEnd) % revolution : 0;
      end = start + Math.round(wait + transferNanos(speed));
    } else {
      end = start + accessNanos(page, speed);
    }
    afterLastWrite = page + 1;
    lastWriteEnd = end;
    return end;
  }

  /** Moves to a page at no cost, as the transfer rate includes the steps between tracks. */
  void follow(long page) {
    cylinder = cylinderOf(page);
    afterLastWrite = NO_PAGE;
  }

  long cylinderOf(long page) {
    return page / settings.cylinderPages();
  }
}
