package snsim.control.admission;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import snsim.policy.AdmissionPolicy;
import snsim.policy.ClassView;
import snsim.policy.MachineView;
import snsim.policy.QueryView;
import snsim.policy.QueueView;

/**
 * Mehta and DeWitt's dynamic delay: a query is held for as long as its class's last query ran short
 * of the target. It lightens the load only where arrivals wait for answers, as terminals do.
 */
final class MatchQueryTime implements AdmissionPolicy {
  private final Map<String, Double> lastExecutionSeconds = new TreeMap<>();

  @Override
  public List<Admission> admit(QueueView queue, MachineView machine) {
    return queue.waiting().stream()
        .map(query -> Admission.of(query).delayedBy(delay(query)))
        .toList();
  }

  @Override
  public void finished(QueryView query, double heldSeconds, double executionSeconds) {
    lastExecutionSeconds.put(query.workloadClass().name(), executionSeconds);
  }

  private double delay(QueryView query) {
    ClassView workloadClass = query.workloadClass();
    double expected =
        lastExecutionSeconds.getOrDefault(workloadClass.name(), query.standAloneSeconds());
    return Math.max(0, workloadClass.targetSeconds().orElse(0) - expected);
  }
}
