package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** The rows of a CSV file that are one class's requests, and how they are replayed. */
public record Trace(
    @ScenarioKey(value = "The file and its columns.", inline = true) TraceFile source,
    @ScenarioKey(
            "The value in `class-column` that marks this class's rows; the class's name if left out.")
        @Nullable String classValue,
    @ScenarioKey(
            value =
                "The value in `size-column` at which a request does exactly the work that its class describes. Twice the value is twice the work.",
            byDefault = "1",
            positive = true)
        double referenceSize,
    @ScenarioKey(
            value =
                "Replays from this time, which becomes the start of the run. It counts from the earliest timestamp in any of the scenario's traces, or from offset 0.",
            byDefault = "0s")
        long fromNanos,
    @ScenarioKey(
            "Replays up to, but not including, this time of the trace; to its end if left out.")
        @Nullable Long toNanos,
    @ScenarioKey(
            value = "A factor on the arrival times: 0.5 brings the same requests in half the time.",
            byDefault = "1",
            min = 1e-9,
            max = 1e9)
        double timeScale) {}
