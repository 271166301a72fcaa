package snsim.predict.demand;

import snsim.kernel.Time;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;

/**
 * The mean cost of one page on one node's disks.
 *
 * @param usedBlocks how much of each disk holds data, which bounds a seek
 * @param interleaving the chance that another request moves the arm between two of a stream's
 */
record DiskService(Hardware hardware, long usedBlocks, double interleaving) {
  /** The mean square root of the distance between two uniform points of a unit interval. */
  private static final double MEAN_ROOT_DISTANCE = 8.0 / 15;

  /**
   * One page's cost.
   *
   * @param visits the accesses that it takes; below 1 where pages are read together
   * @param busySeconds for which it keeps other requests from the disk
   * @param delaySeconds that its own request waits besides
   */
  record Cost(double visits, double busySeconds, double delaySeconds) {}

  Cost of(DiskAccessKind io) {
    DiskSettings disk = hardware.disks();
    return switch (disk.model()) {
      case AVERAGE -> average(disk, io);
      case MECHANICAL -> mechanical(disk, io);
      case SOLID_STATE -> solidState(disk, io);
    };
  }

  private Cost average(DiskSettings disk, DiskAccessKind io) {
    double passing = (double) disk.controllerTimeNanos() + disk.transferTimeNanos();
    if (io == DiskAccessKind.SEQUENTIAL_READ) {
      double visits = disk.cachePages() > 0 ? 1.0 / disk.prefetchPages() : 1;
      return cost(visits, visits * disk.accessTimeNanos() + disk.prefetchTimeNanos(), passing);
    }
    return io == DiskAccessKind.CACHED_READ
        ? cost(0, 0, passing)
        : cost(1, (double) disk.accessTimeNanos(), passing);
  }

  private Cost mechanical(DiskSettings disk, DiskAccessKind io) {
    double cylinders = (double) usedBlocks / disk.cylinderPages();
    double seek =
        disk.seekFactorNanos() * MEAN_ROOT_DISTANCE * Math.sqrt(cylinders)
            + disk.settleTimeNanos() * Math.min(1, cylinders);
    boolean streaming =
        io == DiskAccessKind.SEQUENTIAL_READ || io == DiskAccessKind.SEQUENTIAL_WRITE;
    double access = (streaming ? interleaving : 1) * seek + disk.rotationTimeNanos() / 2.0;
    boolean readsAhead = io == DiskAccessKind.SEQUENTIAL_READ && disk.cacheContexts() > 0;
    double visits = readsAhead ? 1.0 / (disk.contextPages() + 1) : 1;
    if (readsAhead && disk.readAhead() == DiskSettings.ReadAhead.CONTINUOUS) {
      access = interleaving * (seek + disk.rotationTimeNanos() / 2.0);
    }
    return cost(visits, visits * access + transferNanos(disk), 0);
  }

  private Cost solidState(DiskSettings disk, DiskAccessKind io) {
    Double iops = disk.iops();
    double operation = (double) disk.accessTimeNanos() / disk.queueDepth();
    operation = iops == null ? operation : Math.max(operation, Time.SECOND / iops);
    boolean streaming =
        io == DiskAccessKind.SEQUENTIAL_READ || io == DiskAccessKind.SEQUENTIAL_WRITE;
    double visits = streaming ? 1.0 / disk.prefetchPages() : 1;
    double busy = Math.max(transferNanos(disk), visits * operation);
    return cost(visits, busy, streaming ? 0 : Math.max(0, disk.accessTimeNanos() - busy));
  }

  private double transferNanos(DiskSettings disk) {
    return hardware.pageSizeBytes() / disk.transferRateBytesPerSecond() * Time.SECOND;
  }

  private Cost cost(double visits, double busyNanos, double delayNanos) {
    double speed = hardware.disks().speed();
    return new Cost(visits, Time.seconds(busyNanos / speed), Time.seconds(delayNanos / speed));
  }
}
