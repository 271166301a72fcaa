package snsim.workload.scenario;

import snsim.workload.setting.Setting;

/** A class's priorities. Higher is served first. */
public record Priority(
    @Setting(
            value = "The priority at the CPUs; higher is served first.",
            byDefault = "0",
            min = -100,
            max = 100)
        int cpu,
    @Setting(
            value = "The priority at the disks; higher is served first.",
            byDefault = "0",
            min = -100,
            max = 100)
        int disk) {}
