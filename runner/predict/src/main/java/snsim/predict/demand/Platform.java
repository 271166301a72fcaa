package snsim.predict.demand;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import snsim.control.layout.CatalogBuilder;
import snsim.control.registry.Policies;
import snsim.control.state.LoadBoard;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStreams;
import snsim.workload.catalog.Catalog;
import snsim.workload.cost.CostModel;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.TerminalLayout;
import snsim.workload.scenario.WorkloadClass;
import snsim.workload.trace.ReplayedRequests;

/**
 * The machine and database that a scenario's requests run on, in one replication.
 *
 * @param start the scenario at time 0, whose workload decided where the relations lie
 * @param hardware by node
 * @param board what the policies are shown; each estimate fills it anew
 * @param replays by name, the classes that replay a trace
 */
public record Platform(
    Scenario scenario,
    Scenario start,
    Catalog catalog,
    Policies policies,
    List<Hardware> hardware,
    Map<String, ReplayedRequests> replays,
    LoadBoard board,
    SamplePlans plans) {

  /** Lays out a scenario's database as its first replication does. */
  public static Platform of(
      Scenario start, Scenario scenario, Policies policies, Map<String, ReplayedRequests> replays) {
    return of(start, scenario, policies, replays, 0);
  }

  private static Platform of(
      Scenario start,
      Scenario scenario,
      Policies policies,
      Map<String, ReplayedRequests> replays,
      int replication) {
    List<Hardware> hardware = new ArrayList<>();
    for (int node = 0; node < scenario.machine().nodes(); node++) {
      hardware.add(scenario.machine().hardwareOf(node));
    }
    Catalog catalog =
        CatalogBuilder.catalog(start, new RandomStreams(scenario.seed(), replication), policies)
            .after(scenario);
    return new Platform(
        scenario,
        start,
        catalog,
        policies,
        hardware,
        replays,
        new LoadBoard(scenario, catalog),
        new SamplePlans(scenario, catalog));
  }

  /** Returns the same machine with the database of another replication, counted from 0. */
  public Platform inReplication(int replication) {
    return of(start, scenario, policies, replays, replication);
  }

  /** Returns the mean work of one request of each class. */
  public List<ServiceDemand> works(LoadConditions conditions) {
    CacheHits caches = new CacheHits(this, conditions);
    return IntStream.range(0, scenario.workload().size())
        .mapToObj(c -> workOf(c, conditions, caches))
        .toList();
  }

  private ServiceDemand workOf(int classIndex, LoadConditions conditions, CacheHits caches) {
    WorkloadClass workloadClass = scenario.classes().get(classIndex);
    ServiceDemand work = new ServiceDemand(this, conditions);
    NodeShares arrivals = arrivalsOf(classIndex);
    double scale = meanScale(classIndex);
    if (workloadClass.query() != null) {
      Query query = workloadClass.query();
      new QueryDemand(this, conditions, caches, classIndex, arrivals)
          .addTo(work, plans.of(classIndex, () -> ReplayedRequests.scaled(query, scale)));
    } else if (workloadClass.transaction() != null) {
      new TransactionDemand(this, conditions, caches, workloadClass.transaction(), arrivals)
          .addTo(work);
    } else {
      new StepDemand(this, work, scale).add(workloadClass.steps(), arrivals);
    }
    return work;
  }

  /** Returns the work of one report to the control node from every node. */
  public ServiceDemand workOfReports(LoadConditions conditions) {
    ServiceDemand work = new ServiceDemand(this, conditions);
    WorkItem reports = new WorkItem(anyNodes(nodes()), model().sending(nodes(), 0), nodes());
    work.add(reports, 1, 0);
    return work;
  }

  /**
   * Returns an open class's arrivals a second; for a trace, their mean while it and the run last.
   */
  public double rateOf(int classIndex) {
    ReplayedRequests replay = replays.get(scenario.classNames().get(classIndex));
    if (replay == null) {
      Arrivals arrivals = scenario.classes().get(classIndex).arrivals();
      return arrivals.rateAtEachNode(scenario.machine())
          * scenario.machine().nodesOf(arrivals.nodes()).size();
    }
    int count = replayed(replay);
    long span = count == 0 ? 0 : replay.arrivalNanos(count - 1);
    return count / Time.seconds((double) (span > 0 ? span : scenario.run().endNanos()));
  }

  /** Returns the number of processing elements. */
  public int nodes() {
    return hardware.size();
  }

  CostModel model() {
    return catalog.costModel();
  }

  NodeShares anyNodes(int degree) {
    return NodeShares.among(scenario.machine().nodesOf(Machine.ALL), degree, nodes());
  }

  /** Returns the mean size of a trace's requests, as a multiple of their class's. */
  public double meanScale(int classIndex) {
    ReplayedRequests replay = replays.get(scenario.classNames().get(classIndex));
    int count = replay == null ? 0 : replayed(replay);
    return replay == null
        ? 1
        : IntStream.range(0, count).mapToDouble(replay::scale).average().orElse(1);
  }

  /** Returns how many of a trace's requests arrive before the run ends. */
  public int replayed(ReplayedRequests replay) {
    int count = 0;
    while (count < replay.count() && replay.arrivalNanos(count) < scenario.run().endNanos()) {
      count++;
    }
    return count;
  }

  private NodeShares arrivalsOf(int classIndex) {
    WorkloadClass workloadClass = scenario.classes().get(classIndex);
    Integer terminals = workloadClass.arrivals().terminals();
    if (terminals == null || terminals == 0) {
      return NodeShares.among(
          scenario.machine().nodesOf(workloadClass.arrivals().nodes()), 1, nodes());
    }
    TerminalLayout layout = TerminalLayout.of(scenario);
    double[] shares = new double[nodes()];
    for (int node = 0; node < shares.length; node++) {
      shares[node] = (double) layout.at(classIndex, node) / terminals;
    }
    return new NodeShares(shares, 1);
  }
}
