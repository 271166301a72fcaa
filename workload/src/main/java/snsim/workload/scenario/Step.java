package snsim.workload.scenario;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** One service time. Exactly one of the three is given; they keep fractions of a nanosecond. */
public record Step(
    @Setting("The mean time at the node's CPUs.") @Nullable Double cpuNanos,
    @Setting("The mean time at one of the node's disks, picked uniformly.")
        @Nullable Double diskNanos,
    @Setting("The mean time of a wait that uses no resource.") @Nullable Double delayNanos,
    @Setting(value = "How the time varies.", byDefault = "exponential") Distribution distribution,
    @Setting("First moves the job to this node, for one network latency if it is elsewhere.")
        @Nullable Integer node,
    @Setting(
            value =
                "Splits the time evenly over this group's nodes. The job goes on when the last has answered, which takes a network latency each way.",
            names = "machine.groups")
        @Nullable String across) {

  /** How a service time varies. */
  public enum Distribution {
    EXPONENTIAL,
    CONSTANT
  }

  /** Where a step is served. */
  public enum Resource {
    CPU,
    DISK,
    DELAY
  }

  /** Returns where the step is served. */
  public Resource resource() {
    if (cpuNanos != null) {
      return Resource.CPU;
    }
    return diskNanos != null ? Resource.DISK : Resource.DELAY;
  }

  /** Returns the mean service time. */
  public double meanNanos() {
    if (cpuNanos != null) {
      return cpuNanos;
    }
    return diskNanos != null ? diskNanos : requireNonNull(delayNanos);
  }
}
