package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** A statement that writes every tuple that qualifies. */
public record UpdateStatement(
    @ScenarioKey("The index that finds the tuples. The whole relation is read if left out.")
        @Nullable IndexKind index,
    @ScenarioKey(value = "The share of the tuples that is written.", fraction = true)
        double selectivity) {}
