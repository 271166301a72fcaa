package snsim.cluster.split;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import snsim.kernel.Time;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scan;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;

/**
 * A rough estimate of each node's number of events, used to balance the partitions. It counts the
 * pages, tuples or steps that each class visits on the node. Nodes of one kind get equal estimates,
 * so they are spread evenly however wrong the estimate is.
 */
final class NodeLoads {
  /**
   * The visits that a node is assumed to serve in a second. This limits the rate of a class with no
   * think time.
   */
  private static final double VISITS_PER_NODE_SECOND = 200;

  /** An idle node still reports, and costs memory. */
  private static final double IDLE_LOAD = 1;

  /** One request's visits to a range of nodes, spread evenly over it. */
  private record Visits(NodeRange nodes, double count) {}

  private NodeLoads() {}

  /** Returns the load of each node, and last that of the control node. */
  static double[] of(Scenario scenario) {
    Machine machine = scenario.machine();
    double[] loads = new double[machine.nodes() + 1];
    Arrays.fill(loads, IDLE_LOAD);
    for (WorkloadClass workload : scenario.classes()) {
      List<Visits> visits = visitsOf(workload, scenario);
      double rate = offeredRate(workload.arrivals(), machine);
      for (Visits each : visits) {
        rate = Math.min(rate, VISITS_PER_NODE_SECOND * each.nodes().size() / each.count());
      }
      for (Visits each : visits) {
        for (int node : each.nodes().toArray()) {
          loads[node] += rate * each.count() / each.nodes().size();
        }
      }
    }
    return loads;
  }

  private static double offeredRate(Arrivals arrivals, Machine machine) {
    if (arrivals.open()) {
      return arrivals.rateAtEachNode(machine) * machine.nodesOf(arrivals.nodes()).size();
    }
    double terminals = requireNonNullElse(arrivals.terminals(), 0);
    return terminals * Time.SECOND / Math.max(1, arrivals.thinkTimeNanos());
  }

  private static List<Visits> visitsOf(WorkloadClass workload, Scenario scenario) {
    List<Visits> visits = new ArrayList<>();
    NodeRange here = scenario.machine().nodesOf(workload.arrivals().nodes());
    visits.add(new Visits(here, 1));
    for (Step step : workload.steps()) {
      Integer moved = step.node();
      here = moved == null ? here : new NodeRange(moved, moved + 1);
      visits.add(new Visits(here, 1));
    }
    if (workload.transaction() != null) {
      Relation relation = scenario.relation(workload.transaction().relation());
      visits.add(new Visits(holders(relation, scenario), workload.transaction().selects()));
    }
    if (workload.query() != null) {
      addScans(workload.query().operator(), scenario, visits);
    }
    return visits;
  }

  private static void addScans(Operator operator, Scenario scenario, List<Visits> visits) {
    for (Scan scan : operator.scans().toList()) {
      double share = (scan.index() == null ? 1 : scan.selectivity()) / scan.families().size();
      for (String family : scan.families()) {
        Relation relation = scenario.relation(family);
        double bytes = (double) relation.tuples() * relation.tupleSizeBytes();
        double pages = share * bytes / scenario.machine().pageSizeBytes();
        visits.add(new Visits(holders(relation, scenario), Math.max(1, pages)));
      }
    }
  }

  private static NodeRange holders(Relation relation, Scenario scenario) {
    return scenario.machine().nodesOf(relation.placement().nodes());
  }
}
