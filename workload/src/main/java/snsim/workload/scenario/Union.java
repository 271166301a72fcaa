package snsim.workload.scenario;

import java.util.List;
import snsim.workload.setting.ScenarioKey;

/** All the tuples of its inputs, duplicates included, on the first input's nodes. */
public record Union(@ScenarioKey("Two or more operators.") List<Operator> inputs)
    implements Operator {

  @Override
  public <R> R accept(OperatorVisitor<R> visitor) {
    return visitor.union(this);
  }
}
