package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** A node's processors, which share one queue. */
public record CpuSettings(
    @ScenarioKey(
            value = "Processors in a node.",
            byDefault = "1",
            min = 1,
            max = 4096,
            fixed =
                "work is booked ahead on each processor and cannot move to another; shift `speed` or `mips` instead")
        int count,
    @ScenarioKey(
            value = "Millions of instructions that each runs in a second.",
            byDefault = "20",
            min = 1e-3,
            max = 1e9)
        double mips,
    @ScenarioKey(value = "The order of service within one priority.", byDefault = "fcfs")
        CpuDiscipline discipline,
    @ScenarioKey(value = "The time slice under `round-robin`.", byDefault = "5ms", min = 1000)
        long quantumNanos,
    @ScenarioKey(
            value =
                "A factor on the speed of all CPU work, `steps` included. Shift it to make a straggler.",
            byDefault = "100%",
            fraction = true,
            min = 1e-4,
            max = 1e4,
            shiftable = true)
        double speed) {

  /** The order of service. */
  public enum CpuDiscipline {
    FCFS,
    ROUND_ROBIN
  }
}
