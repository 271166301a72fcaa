package snsim.node.disk;

import snsim.kernel.RoundingCarry;
import snsim.kernel.Time;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;

/**
 * An NVMe drive or a cloud volume, which works on many operations at once. It starts operations as
 * fast as the tightest of three limits allows: its data rate, its operations a second, and its
 * queue depth divided by its access time. A random operation is answered one access time after it
 * starts. Sequential I/O is cut into large operations, whose delay read-ahead or write-behind
 * hides.
 */
final class SolidStateDisk implements DiskModel {
  private final RoundingCarry carry = new RoundingCarry();
  private long accessNanos;
  private double randomNanosPerPage;
  private double sequentialNanosPerPage;

  SolidStateDisk(Hardware hardware) {
    adopt(hardware);
  }

  @Override
  public boolean adopt(Hardware hardware) {
    DiskSettings settings = hardware.disks();
    accessNanos = settings.accessTimeNanos();
    double transfer =
        hardware.pageSizeBytes() / settings.transferRateBytesPerSecond() * Time.SECOND;
    double operation = (double) accessNanos / settings.queueDepth();
    if (settings.iops() != null) {
      operation = Math.max(operation, Time.SECOND / settings.iops());
    }
    randomNanosPerPage = Math.max(transfer, operation);
    sequentialNanosPerPage = Math.max(transfer, operation / settings.prefetchPages());
    return settings.model() == DiskSettings.TimingModel.SOLID_STATE;
  }

  @Override
  public AccessTimes read(Extent extent, boolean sequential, long start, double speed) {
    double perPage = sequential ? sequentialNanosPerPage : randomNanosPerPage;
    long freeAt = start + carry.round(extent.pages() * perPage / speed);
    long answeredAt = start + Math.round((double) extent.pages() * accessNanos / speed);
    return new AccessTimes(freeAt, sequential ? freeAt : Math.max(freeAt, answeredAt));
  }

  @Override
  public AccessTimes write(Extent extent, boolean sequential, long start, double speed) {
    return read(extent, sequential, start, speed);
  }
}
