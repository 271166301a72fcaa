package snsim.control.admission;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import snsim.policy.AdmissionPolicy;
import snsim.policy.ClassView;
import snsim.policy.MachineView;
import snsim.policy.PolicyDefinition;
import snsim.policy.PolicyTrait;
import snsim.policy.QueryView;
import snsim.policy.QueueView;

/**
 * Mehta and DeWitt's dynamic delay holds each query for its class's {@code target-time}, less the
 * execution time of the class's last query. Its drawback: a delay lightens the load only where
 * users wait for their answers, as at terminals. Open arrivals keep coming at the same rate.
 */
final class MatchQueryTime implements AdmissionPolicy {
  static final PolicyDefinition<AdmissionPolicy> DEFINITION =
      PolicyDefinition.of(
              AdmissionPolicy.class,
              "match-query-time",
              "Delays the queries of each class that has a target-time, so that their mean response time comes up to it.",
              settings -> new MatchQueryTime())
          .declaring(PolicyTrait.NEEDS_QUERY_TARGET);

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
