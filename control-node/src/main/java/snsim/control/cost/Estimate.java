package snsim.control.cost;

import java.util.List;
import snsim.policy.OperatorCost;

/** The service that an operator needs at one degree and with one amount of memory. */
record Estimate(double coordinatorCpuSeconds, double waitSeconds, List<OperatorCost.Phase> phases)
    implements OperatorCost {
  /** One phase's service. */
  record Part(
      List<Integer> producers,
      double producerCpuSeconds,
      double producerDiskSeconds,
      double processorCpuSeconds,
      double closingCpuSeconds,
      double processorDiskSeconds)
      implements OperatorCost.Phase {}

  @Override
  public double standAloneSeconds() {
    double seconds = coordinatorCpuSeconds + waitSeconds;
    for (Phase phase : phases) {
      seconds +=
          phase.closingCpuSeconds()
              + Math.max(
                  phase.producerCpuSeconds() + phase.producerDiskSeconds(),
                  phase.processorCpuSeconds() + phase.processorDiskSeconds());
    }
    return seconds;
  }
}
