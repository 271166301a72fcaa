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
  private final DiskSettings settings;
  private final RandomStream random;
  private final double transferNanos;
  private long cylinder;

  DiskArm(Hardware hardware, RandomStream random) {
    settings = hardware.disks();
    this.random = random;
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

  /** Moves to a page at no cost, as the transfer rate includes the steps between tracks. */
  void follow(long page) {
    cylinder = cylinderOf(page);
  }

  long cylinderOf(long page) {
    return page / settings.cylinderPages();
  }
}
