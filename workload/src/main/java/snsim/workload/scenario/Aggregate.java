package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** Computes aggregates of the whole input, or of each group through a hash table. */
public record Aggregate(
    @ScenarioKey("What is aggregated.") Operator input,
    @ScenarioKey(
            value = "The number of groups. If left out, the coordinator computes one tuple.",
            min = 1,
            max = 1e15)
        @Nullable Long groups,
    @ScenarioKey(value = "The size of a result tuple; the input's if left out.", positive = true)
        @Nullable Integer tupleSizeBytes,
    @ScenarioKey(
            value = "Whether each of the input's nodes aggregates its own tuples before they move.",
            byDefault = "true")
        boolean early,
    @ScenarioKey(
            value =
                "Whether a group's tuples must be brought together. If not, the input is partitioned on the grouping attribute.",
            byDefault = "true")
        boolean redistribute,
    @ScenarioKey(value = "Its memory and processors.", inline = true) OperatorResources resources)
    implements OneInputOperator {

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.aggregate(this);
  }
}
