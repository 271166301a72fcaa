package snsim.control;

import java.util.List;
import snsim.control.cost.PendingOperator;
import snsim.kernel.Time;
import snsim.policy.OperatorCost;
import snsim.workload.plan.MemoryNeed;

/** An operator with its nodes, in ascending order. */
record AssignedOperator(PendingOperator operator, int[] nodes) {
  AssignedOperator(PendingOperator operator, List<Integer> nodes) {
    this(operator, nodes.stream().mapToInt(Integer::intValue).sorted().toArray());
  }

  MemoryNeed memory() {
    return operator.memory();
  }

  int minimumPages() {
    return operator.minimumPages(nodes.length);
  }

  int maximumPages() {
    return operator.maximumPages(nodes.length);
  }

  boolean holdsMemoryIn(int stage) {
    return operator.firstStage() <= stage && stage <= operator.lastStage();
  }

  /**
   * Returns the utilization that the operator's work is expected to add to each processor's CPU.
   */
  double cpuLoad(long reportIntervalNanos) {
    OperatorCost cost = operator.idleCost(nodes.length);
    double busySeconds =
        cost.phases().stream().mapToDouble(OperatorCost.Phase::processorCpuSeconds).sum();
    return busySeconds
        / Math.max(Time.seconds((double) reportIntervalNanos), cost.standAloneSeconds());
  }
}
