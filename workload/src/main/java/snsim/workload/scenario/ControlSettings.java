package snsim.workload.scenario;

import java.util.SortedMap;
import snsim.workload.setting.ScenarioKey;

/** The control node and its policies. */
public record ControlSettings(
    @ScenarioKey(
            value = "The policy that picks each join's degree and processors.",
            byDefault = "opt-io-djp",
            policy = "join",
            shiftable = true)
        String joinPolicy,
    @ScenarioKey(
            value = "The policy that sizes a join's working space, unless the join names one.",
            byDefault = "available",
            policy = "memory",
            shiftable = true)
        String memoryPolicy,
    @ScenarioKey(
            value = "The policy that decides when a query may start.",
            byDefault = "fcfs",
            policy = "admission",
            shiftable = true)
        String admissionPolicy,
    @ScenarioKey(
            value = "How often each node reports its utilization.",
            byDefault = "250ms",
            min = 1000,
            shiftable = true)
        long reportIntervalNanos,
    @ScenarioKey(
            value =
                "The time constant of the running mean of CPU utilization, by which `djp` and `opt-io-djp` cut a join's degree. With 0 they go by the last report alone.",
            byDefault = "5s",
            shiftable = true)
        long cpuAveragingNanos,
    @ScenarioKey(
            value = "How often global deadlocks are looked for.",
            byDefault = "1s",
            min = 1000,
            shiftable = true)
        long deadlockIntervalNanos,
    @ScenarioKey(
            value = "Each policy's own settings, under its name. `snsim policies` lists them.",
            shiftable = true)
        SortedMap<String, SortedMap<String, String>> settings) {}
