package snsim.control.cost;

import java.util.List;
import snsim.policy.OperatorCost;

/**
 * The service that an operator needs at one degree and with one amount of memory.
 *
 * @param waitSeconds the time on the wire, and in starting processors one after another
 */
record OperatorEstimate(double waitSeconds, List<OperatorCost.Phase> phases)
    implements OperatorCost {
  /** One phase's service. */
  record PhaseService(
      double coordinatorCpuSeconds,
      List<Integer> producers,
      double producerCpuSeconds,
      double producerDiskSeconds,
      double processorCpuSeconds,
      double processorDiskSeconds,
      double coordinatorLinkSeconds,
      double producerLinkSeconds,
      double processorLinkSeconds)
      implements OperatorCost.Phase {}

  @Override
  public double standAloneSeconds() {
    double seconds = waitSeconds;
    for (Phase phase : phases) {
      double producer = phase.producerCpuSeconds() + phase.producerDiskSeconds();
      double processor = phase.processorCpuSeconds() + phase.processorDiskSeconds();
      seconds +=
          Overlap.seconds(
              Overlap.withLink(phase.coordinatorCpuSeconds(), phase.coordinatorLinkSeconds()),
              Overlap.withLink(producer, phase.producerLinkSeconds()),
              Overlap.withLink(processor, phase.processorLinkSeconds()));
    }
    return seconds;
  }
}
