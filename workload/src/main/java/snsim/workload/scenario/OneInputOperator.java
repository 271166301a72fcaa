package snsim.workload.scenario;

import java.util.List;

/** An operator that has a single input, under the key {@code input}. */
public sealed interface OneInputOperator extends Operator
    permits Sort, Aggregate, Distinct, Project {
  Operator input();

  @Override
  default List<Operator> inputs() {
    return List.of(input());
  }
}
