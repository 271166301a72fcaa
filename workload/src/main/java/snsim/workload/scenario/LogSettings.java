package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A node's log. */
public record LogSettings(
    @ScenarioKey(
            "The time of one write to a device that holds only the log. If left out, the log shares the node's disks.")
        @Nullable Long writeTimeNanos,
    @ScenarioKey(
            value = "How long an idle log waits for more commits before it writes.",
            byDefault = "0s")
        long groupWaitNanos) {}
