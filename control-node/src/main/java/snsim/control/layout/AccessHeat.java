package snsim.control.layout;

import java.util.Collections;
import java.util.stream.Stream;
import snsim.kernel.Time;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/** How often the workload uses a family of relations, as far as the scenario says. */
final class AccessHeat {
  private AccessHeat() {}

  /** Returns the scans and selects a second. A terminal's request is taken to last one second. */
  static double of(String family, Scenario scenario) {
    return scenario.classes().stream()
        .mapToDouble(each -> uses(family, each) * rate(each.arrivals(), scenario.machine()))
        .sum();
  }

  private static double rate(Arrivals arrivals, Machine machine) {
    Integer terminals = arrivals.terminals();
    if (terminals != null) {
      return terminals / (1 + Time.seconds((double) arrivals.thinkTimeNanos()));
    }
    double rate = arrivals.rateAtEachNode(machine) * machine.nodesOf(arrivals.nodes()).size();
    // A class that starts with a later shift, or follows a trace, still uses its relations.
    return rate > 0 ? rate : 1;
  }

  private static double uses(String family, WorkloadClass workloadClass) {
    Transaction transaction = workloadClass.transaction();
    if (transaction != null) {
      return transaction.relation().equals(family) ? transaction.selects() : 0;
    }
    Query query = workloadClass.query();
    Stream<Scan> scans = query == null ? Stream.empty() : query.operator().scans();
    return scans
        .map(Scan::families)
        .mapToDouble(choices -> (double) Collections.frequency(choices, family) / choices.size())
        .sum();
  }
}
