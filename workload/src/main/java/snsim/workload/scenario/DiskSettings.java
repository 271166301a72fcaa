package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A node's disks, which are all alike. */
public record DiskSettings(
    @ScenarioKey(
            value = "Disks in a node.",
            byDefault = "10",
            min = 1,
            max = 4096,
            fixed =
                "each page has its place on one of the disks from the start; shift `speed` instead")
        int count,
    @ScenarioKey(
            value =
                "Whether an access takes a mean time (`average`), depends on the positions of the arm and the platter (`mechanical`), or overlaps with others (`solid-state`).",
            byDefault = "average")
        TimingModel model,
    @ScenarioKey(value = "The order of service within one priority.", byDefault = "fcfs")
        DiskDiscipline discipline,
    @ScenarioKey(
            value = "What one disk holds.",
            byDefault = "1TB",
            positive = true,
            max = 1e16,
            fixed = "the files are laid out on the disks when the run starts")
        long capacityBytes,
    @ScenarioKey(
            value =
                "A factor on the speed of all disk work, `steps` included. Shift it to make a straggler.",
            byDefault = "100%",
            fraction = true,
            min = 1e-4,
            max = 1e4,
            shiftable = true)
        double speed,
    @ScenarioKey(
            value = "`average`, `solid-state`: the mean time to reach a page.",
            byDefault = "15ms")
        long accessTimeNanos,
    @ScenarioKey(value = "`average`: the controller's time for each page.", byDefault = "1ms")
        long controllerTimeNanos,
    @ScenarioKey(
            value = "`average`: the time to pass a page between controller and memory.",
            byDefault = "0.4ms")
        long transferTimeNanos,
    @ScenarioKey(
            value = "`average`, `solid-state`: the pages in one sequential access.",
            byDefault = "4",
            min = 1,
            max = 1 << 20)
        int prefetchPages,
    @ScenarioKey(
            value = "`average`: the disk's time for each page of a sequential read.",
            byDefault = "1ms")
        long prefetchTimeNanos,
    @ScenarioKey(value = "`average`: the size of the controller's LRU cache.", byDefault = "200")
        int cachePages,
    @ScenarioKey(value = "`mechanical`: the pages in a cylinder.", byDefault = "83", min = 1)
        int cylinderPages,
    @ScenarioKey(
            value =
                "`mechanical`: a seek takes this, times the square root of the cylinders crossed.",
            byDefault = "0.617ms")
        long seekFactorNanos,
    @ScenarioKey(value = "`mechanical`: the time for the head to settle.", byDefault = "2ms")
        long settleTimeNanos,
    @ScenarioKey(value = "`mechanical`: the time of one revolution.", byDefault = "16.667ms")
        long rotationTimeNanos,
    @ScenarioKey(
            value = "`mechanical`, `solid-state`: the rate at which data is read or written.",
            byDefault = "3.09MB/s",
            min = 1)
        double transferRateBytesPerSecond,
    @ScenarioKey(
            value = "`mechanical`: the sequential streams that the cache can follow at once.",
            byDefault = "8",
            max = 1 << 16)
        int cacheContexts,
    @ScenarioKey(
            value = "`mechanical`: the pages read ahead of the requested one.",
            byDefault = "4",
            max = 1 << 20)
        int contextPages,
    @ScenarioKey(
            value =
                "`mechanical`: whether a sequential read fills one cache context, or the disk reads on for a single stream until another access stops it. `blocking` is like `contexts`, but the read is answered only when its context is full.",
            byDefault = "contexts")
        ReadAhead readAhead,
    @ScenarioKey(
            value =
                "`mechanical`: whether a write to the page after the one just written misses its start, and so waits for the next revolution. Otherwise it waits a random part of one.",
            byDefault = "false")
        boolean missedRevolutions,
    @ScenarioKey(
            value =
                "`mechanical`: whether the relations lie on a disk in the order of their names, so that a family stays together, or in an order drawn for each node.",
            byDefault = "by-name",
            fixed = "the files are laid out on the disks when the run starts")
        FileOrder fileOrder,
    @ScenarioKey(
            value = "`solid-state`: the operations that one disk works on at once.",
            byDefault = "32",
            min = 1)
        int queueDepth,
    @ScenarioKey(
            value =
                "`solid-state`: the most operations that one disk starts in a second. No limit if left out.",
            min = 1)
        @Nullable Double iops) {

  /** How an access's time is found. */
  public enum TimingModel {
    AVERAGE,
    MECHANICAL,
    SOLID_STATE
  }

  /** How a mechanical disk reads ahead. */
  public enum ReadAhead {
    CONTEXTS,
    CONTINUOUS,
    /** As {@link #CONTEXTS}, but the request waits for the pages that are read ahead. */
    BLOCKING
  }

  /** The order in which relations lie on a disk. */
  public enum FileOrder {
    BY_NAME,
    RANDOM
  }

  /** The order of service. */
  public enum DiskDiscipline {
    FCFS,
    ELEVATOR
  }
}
