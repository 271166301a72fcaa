package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** The interconnect. */
public record NetworkSettings(
    @ScenarioKey(
            value =
                "The delay between any two nodes. Its starting value is the simulation's lookahead, so no shift can go below that.",
            byDefault = "500us",
            positive = true)
        long latencyNanos,
    @ScenarioKey(
            value = "The most data in one message.",
            byDefault = "8KiB",
            min = 64,
            max = 1 << 30)
        int packetSizeBytes,
    @ScenarioKey(
            value =
                "The size of a message that starts a query's operators on a node, acknowledges that, or reports their end.",
            byDefault = "0B",
            max = 1 << 30)
        int operatorMessageSizeBytes,
    @ScenarioKey(
            value = "The rate at which one node can send, and receive. No limit if left out.",
            min = 1)
        @Nullable Double bandwidthBytesPerSecond,
    @ScenarioKey(
            value =
                "Whether a query's sender pauses while a few of its packets lie unread at a receiver. Without it, any number may wait there.",
            byDefault = "true")
        boolean flowControl) {}
