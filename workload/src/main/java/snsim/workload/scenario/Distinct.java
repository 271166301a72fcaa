package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** Removes duplicates through a hash table. */
public record Distinct(
    @ScenarioKey("What duplicates are removed from.") Operator input,
    @ScenarioKey(
            value = "The share of the input's tuples that remains.",
            fraction = true,
            positive = true)
        double resultSize,
    @ScenarioKey(
            value =
                "Whether each of the input's nodes removes its own duplicates before the tuples move.",
            byDefault = "true")
        boolean early,
    @ScenarioKey(value = "Its memory and processors.", inline = true) OperatorResources resources)
    implements OneInputOperator {

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.distinct(this);
  }
}
