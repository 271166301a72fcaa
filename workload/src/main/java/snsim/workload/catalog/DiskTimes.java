package snsim.workload.catalog;

import snsim.kernel.Time;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Machine;

/** What one stream of pages takes on an otherwise idle disk of the machine's usual kind. */
public record DiskTimes(DiskSettings disks, int pageSizeBytes) {
  /** Returns the times for a machine. */
  public static DiskTimes of(Machine machine) {
    return new DiskTimes(machine.disks(), machine.pageSizeBytes());
  }

  /** Returns the pages that one sequential access reads. */
  public int pagesPerAccess() {
    return disks.model() == DiskSettings.TimingModel.MECHANICAL
        ? disks.contextPages() + 1
        : disks.prefetchPages();
  }

  /** Returns the seconds to read pages in sequence. */
  public double readSeconds(double pages) {
    if (pages <= 0) {
      return 0;
    }
    double prefetch =
        disks.model() == DiskSettings.TimingModel.AVERAGE ? (double) disks.prefetchTimeNanos() : 0;
    return Time.seconds(
        Math.max(1, pages / pagesPerAccess()) * accessNanos()
            + pages * (prefetch + transferNanos()));
  }

  /** Returns the seconds to write pages, each with an access of its own. */
  public double writeSeconds(double pages) {
    return Time.seconds(pages * (accessNanos() + transferNanos()));
  }

  private double accessNanos() {
    if (disks.model() == DiskSettings.TimingModel.SOLID_STATE) {
      return 0; // Read-ahead and write-behind hide it from a stream.
    }
    return disks.model() == DiskSettings.TimingModel.MECHANICAL
        ? disks.rotationTimeNanos() / 2.0
        : (double) disks.accessTimeNanos();
  }

  private double transferNanos() {
    return disks.model() == DiskSettings.TimingModel.AVERAGE
        ? (double) (disks.controllerTimeNanos() + disks.transferTimeNanos())
        : pageSizeBytes / disks.transferRateBytesPerSecond() * Time.SECOND;
  }
}
