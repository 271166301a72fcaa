package snsim.runner.predict.demand;

import java.util.ArrayList;
import java.util.List;
import snsim.control.layout.Layouts;
import snsim.control.registry.Policies;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStreams;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * The machine and database that a scenario's requests run on, as in its first replication.
 *
 * @param hardware by node
 */
public record Platform(
    Scenario scenario, Catalog catalog, Policies policies, List<Hardware> hardware) {

  /** Lays out a scenario's database. */
  public static Platform of(Scenario scenario, Policies policies) {
    List<Hardware> hardware = new ArrayList<>();
    for (int node = 0; node < scenario.machine().nodes(); node++) {
      hardware.add(scenario.machine().hardwareOf(node));
    }
    Catalog catalog = Layouts.catalog(scenario, new RandomStreams(scenario.seed(), 0), policies);
    return new Platform(scenario, catalog, policies, hardware);
  }

  /** Returns the mean work of one request of a class. */
  public Work workOf(int classIndex, Conditions conditions) {
    WorkloadClass workloadClass = scenario.classes().get(classIndex);
    Work work = new Work(this, conditions);
    Spread arrivals = arrivalsOf(workloadClass);
    if (workloadClass.query() != null) {
      new QueryWork(this, conditions, classIndex, arrivals).addTo(work, workloadClass.query());
    } else if (workloadClass.transaction() != null) {
      new TransactionWork(this, conditions, workloadClass.transaction(), arrivals).addTo(work);
    } else {
      StepWork.addTo(work, workloadClass.steps(), arrivals, this);
    }
    return work;
  }

  /** Returns the work of one report to the control node from every node. */
  public Work workOfReports(Conditions conditions) {
    Work work = new Work(this, conditions);
    Task reports = new Task(anyNodes(nodes()));
    work.add(reports.compute(nodes() * costs().sendMessage(), nodes()), 1, 0);
    return work;
  }

  /** Returns the number of processing elements. */
  public int nodes() {
    return hardware.size();
  }

  Costs costs() {
    return scenario.costs();
  }

  double latencySeconds() {
    return Time.seconds((double) scenario.machine().network().latencyNanos());
  }

  Spread anyNodes(int degree) {
    return Spread.among(scenario.machine().nodesOf("all"), degree, nodes());
  }

  /** Charges two tasks for messages from one to the other. */
  void send(Task from, Task to, double packets, double bytes) {
    double copying = costs().copyPage() * bytes / scenario.machine().pageSizeBytes();
    from.compute(packets * costs().sendMessage() + copying, packets);
    to.compute(packets * costs().receiveMessage() + copying, packets);
    from.sentBytes += bytes;
    to.receivedBytes += bytes;
  }

  private Spread arrivalsOf(WorkloadClass workloadClass) {
    Integer terminals = workloadClass.arrivals().terminals();
    if (terminals == null || terminals == 0) {
      return Spread.among(scenario.machine().nodesOf(workloadClass.arrivals().nodes()), 1, nodes());
    }
    double[] shares = new double[nodes()];
    for (int node = 0; node < shares.length; node++) {
      shares[node] =
          (double) workloadClass.arrivals().terminalsAt(scenario.machine(), node) / terminals;
    }
    return new Spread(shares, 1);
  }
}
