package snsim.workload.scenario;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** One service time. Exactly one of {@code cpu}, {@code disk} and {@code delay} is given. */
public record Step(
    @ScenarioKey(
            value = "The mean time at the node's CPUs.",
            replaces = {"disk", "delay"})
        @Nullable Double cpuNanos,
    @ScenarioKey(
            value = "The mean time at one of the node's disks, picked uniformly.",
            replaces = {"cpu", "delay"})
        @Nullable Double diskNanos,
    @ScenarioKey(
            value = "The mean time of a wait that uses no resource.",
            replaces = {"cpu", "disk"})
        @Nullable Double delayNanos,
    @ScenarioKey(value = "How the time varies.", byDefault = "exponential")
        TimeDistribution distribution,
    @ScenarioKey("First moves the job to this node, for one network latency if it is elsewhere.")
        @Nullable Integer node,
    @ScenarioKey(
            value =
                "Splits the time evenly over this group's nodes. The job goes on when the last has answered, which takes a network latency each way.",
            names = "machine.groups")
        @Nullable String across) {

  /** How a service time varies. */
  public enum TimeDistribution {
    EXPONENTIAL,
    CONSTANT
  }

  /** Where a step is served. */
  public enum ServedBy {
    CPU,
    DISK,
    DELAY
  }

  /** Returns where the step is served. */
  public ServedBy resource() {
    if (cpuNanos != null) {
      return ServedBy.CPU;
    }
    return diskNanos != null ? ServedBy.DISK : ServedBy.DELAY;
  }

  /** Returns the mean service time. */
  public double meanNanos() {
    if (cpuNanos != null) {
      return cpuNanos;
    }
    return diskNanos != null ? diskNanos : requireNonNull(delayNanos);
  }
}
