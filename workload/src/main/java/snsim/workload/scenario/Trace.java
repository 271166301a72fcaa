package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** The rows of a CSV file that are one class's requests, and how they are replayed. */
public record Trace(
    @Setting(value = "The file and its columns.", inline = true) TraceFile source,
    @Setting(
            "The value in `class-column` that marks this class's rows; the class's name if left out.")
        @Nullable String classValue,
    @Setting(
            value = "The size at which a request is the class's work as written.",
            byDefault = "1",
            positive = true)
        double referenceSize,
    @Setting(
            value = "Replays from this time of the trace, which becomes the start of the run.",
            byDefault = "0s")
        long fromNanos,
    @Setting("Replays up to, but not including, this time of the trace; to its end if left out.")
        @Nullable Long toNanos,
    @Setting(
            value = "A factor on the arrival times: 0.5 brings the same requests in half the time.",
            byDefault = "1",
            min = 1e-9,
            max = 1e9)
        double timeScale) {}
