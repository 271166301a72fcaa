package snsim.predict;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import snsim.control.registry.Policies;
import snsim.policy.PolicyTrait;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/** What a scenario has that a queueing network cannot express. */
final class Caveats {
  private Caveats() {}

  static List<String> of(Scenario scenario, Policies policies) {
    Set<String> caveats = new LinkedHashSet<>();
    for (WorkloadClass each : scenario.classes()) {
      Transaction transaction = each.transaction();
      if (each.query() != null) {
        caveats.add("waits for memory");
        if (each.query().governor() != null) {
          caveats.add("the resource governor");
        }
      }
      if (transaction != null && !transaction.writtenRelations().isEmpty()) {
        caveats.add("lock waits");
        caveats.add("group commit");
      }
      if (!each.priority().equals(scenario.classes().get(0).priority())) {
        caveats.add("priorities");
      }
      if (each.arrivals().trace() != null) {
        caveats.add("the bursts and the varying sizes in traces");
      }
      for (Step step : each.steps()) {
        boolean queues = step.resource() != Step.ServedBy.DELAY;
        if (queues
            && !each.arrivals().open()
            && step.distribution() == Step.TimeDistribution.CONSTANT) {
          caveats.add("the shorter waits of terminals at constant service times");
        }
      }
    }
    if (scenario.machine().multiprogrammingLevel() != null) {
      caveats.add("the multiprogramming level");
    }
    if (!policies.declared(scenario, PolicyTrait.ADMITS_AT_ONCE)) {
      caveats.add("the admission policy");
    }
    return List.copyOf(caveats);
  }
}
