package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.Setting;

/** A statement that writes every tuple that qualifies. */
public record UpdateStatement(
    @Setting("The index that finds the tuples. The whole relation is read if left out.")
        @Nullable IndexKind index,
    @Setting(value = "The share of the tuples that is written.", fraction = true, shiftable = true)
        double selectivity) {}
