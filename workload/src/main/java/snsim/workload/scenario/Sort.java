package snsim.workload.scenario;

import snsim.workload.setting.ScenarioKey;

/** An external merge sort. */
public record Sort(
    @ScenarioKey("What is sorted.") Operator input,
    @ScenarioKey(
            value =
                "Whether the input is first partitioned by ranges of the key. If not, each of its nodes sorts its own tuples.",
            byDefault = "true")
        boolean redistribute,
    @ScenarioKey(value = "Its memory and processors.", inline = true) OperatorResources resources)
    implements OneInputOperator {

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.sort(this);
  }
}
