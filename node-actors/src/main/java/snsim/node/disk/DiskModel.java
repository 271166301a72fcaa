package snsim.node.disk;

import snsim.kernel.random.RandomStream;
import snsim.node.meter.SpeedChange;
import snsim.workload.scenario.DiskSettings.ReadAhead;
import snsim.workload.scenario.Hardware;

/**
 * How long one disk takes, and what its cache holds. Requests come in the order of their service,
 * and {@code start} may lie in the future. An extent must cost what its pages would cost one by
 * one.
 *
 * <p>To add a model, implement this, name it in {@code DiskSettings.TimingModel}, and add its line
 * to {@link #of}.
 */
interface DiskModel {
  /** The answer of {@link #readFromCache} when the disk itself is needed. */
  long MISS = -1;

  /**
   * The outcome of a request.
   *
   * @param freeAt when the disk can start another
   * @param doneAt when this one is answered: earlier if the disk goes on to read ahead, later if
   *     the data has still to travel
   */
  record AccessTimes(long freeAt, long doneAt) {}

  /** Builds the model of one disk. */
  static DiskModel of(Hardware hardware, RandomStream random) {
    return switch (hardware.disks().model()) {
      case AVERAGE -> new AverageDisk(hardware.disks());
      case MECHANICAL ->
          hardware.disks().readAhead() == ReadAhead.CONTINUOUS
              ? new StreamingDisk(hardware, random)
              : new MechanicalDisk(hardware, random);
      case SOLID_STATE -> new SolidStateDisk(hardware);
    };
  }

  /** Returns when a read that needs only the cache is done, or else {@link #MISS}. */
  default long readFromCache(Extent extent, long now, double speed) {
    return MISS;
  }

  /** Serves a read from {@code start} on, with all times divided by {@code speed}. */
  AccessTimes read(Extent extent, boolean sequential, long start, double speed);

  /** Serves a write from {@code start} on, with all times divided by {@code speed}. */
  AccessTimes write(Extent extent, boolean sequential, long start, double speed);

  /** Takes shifted settings and returns true, or returns false if they call for another model. */
  boolean adopt(Hardware hardware);

  /** Moves the times that the model has booked, such as those at which it will have read ahead. */
  default void follow(SpeedChange change) {}

  /** Puts pages into a cache that keeps them for later requests, before the run begins. */
  default void startWith(Extent extent) {}

  /** Returns the pages that the cache keeps for later requests, not just for a running stream. */
  default int cachedPages() {
    return 0;
  }

  /** Returns the position by which an elevator orders requests for a page. */
  default long cylinderOf(long page) {
    return 0;
  }
}
