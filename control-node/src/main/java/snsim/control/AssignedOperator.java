package snsim.control;

import snsim.control.protocol.OperatorDemand;
import snsim.kernel.Time;
import snsim.policy.OperatorCost;

/** An operator with its nodes, in ascending order. */
record AssignedOperator(PendingOperator operator, int[] nodes) {
  OperatorDemand.MemoryDemand memory() {
    return operator.demand().memory();
  }

  int minimumPages() {
    return operator.minimumPages(nodes.length);
  }

  int maximumPages() {
    return operator.maximumPages(nodes.length);
  }

  boolean holdsMemoryIn(int stage) {
    return memory().firstStage() <= stage && stage <= memory().lastStage();
  }

  /** Returns the utilization that its work is expected to add to each processor's CPU. */
  double cpuLoad(long reportIntervalNanos) {
    OperatorCost cost = operator.idleCost(nodes.length);
    double busySeconds =
        cost.phases().stream().mapToDouble(OperatorCost.Phase::processorCpuSeconds).sum();
    return busySeconds
        / Math.max(Time.seconds((double) reportIntervalNanos), cost.standAloneSeconds());
  }
}
