package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** What an operator says of its own memory and processors. The rest is left to the policies. */
public record OperatorResources(
    @ScenarioKey(
            value = "The policy that sizes its working space; `control.memory-policy` if left out.",
            policy = "memory")
        @Nullable String memory,
    @ScenarioKey(
            value = "Fixes the number of processors; the join policy still selects them.",
            min = 1)
        @Nullable Integer degree) {}
