package snsim.workload.scenario;

import java.util.SortedMap;
import snsim.workload.setting.Setting;

/** The control node and its policies. */
public record Control(
    @Setting(
            value = "The policy that picks each join's degree and processors.",
            byDefault = "opt-io-djp",
            policy = "join",
            shiftable = true)
        String joinPolicy,
    @Setting(
            value = "How often each node reports its utilization.",
            byDefault = "250ms",
            min = 1000)
        long reportIntervalNanos,
    @Setting(value = "How often global deadlocks are looked for.", byDefault = "1s", min = 1000)
        long deadlockIntervalNanos,
    @Setting(
            value =
                "Free-form values for policies, passed on as text. Nested keys are joined by dots.",
            shiftable = true)
        SortedMap<String, String> settings) {}
