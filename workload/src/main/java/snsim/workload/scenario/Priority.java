package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** A class's priorities. Higher is served first. */
public record Priority(
    @ScenarioKey(
            value = "The priority at the CPUs; higher is served first.",
            byDefault = "0",
            min = -100,
            max = 100)
        int cpu,
    @ScenarioKey(
            value = "The priority at the disks; higher is served first.",
            byDefault = "0",
            min = -100,
            max = 100)
        int disk) {}
