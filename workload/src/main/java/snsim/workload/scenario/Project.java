package snsim.workload.scenario;

import org.jspecify.annotations.Nullable;
import snsim.workload.setting.ScenarioKey;

/** Narrows and filters tuples where they are. */
public record Project(
    @ScenarioKey("What is projected.") Operator input,
    @ScenarioKey(value = "The size of a result tuple; the input's if left out.", positive = true)
        @Nullable Integer tupleSizeBytes,
    @ScenarioKey(
            value = "The share of the tuples that is kept.",
            byDefault = "100%",
            fraction = true)
        double selectivity)
    implements OneInputOperator {

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.project(this);
  }
}
