package snsim.predict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import snsim.experiment.results.Resource;
import snsim.kernel.Time;
import snsim.predict.demand.LoadConditions;
import snsim.predict.demand.Platform;
import snsim.predict.demand.ServiceDemand;
import snsim.predict.queueing.JobClass;
import snsim.predict.queueing.QueueingNetwork;
import snsim.predict.queueing.Solution;
import snsim.predict.queueing.StationDemand;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Scenario;

/**
 * The scenario's queueing network, solved with the work that requests do under given conditions.
 */
final class SteadyState {
  private final Platform platform;
  private final List<ServiceDemand> works = new ArrayList<>();
  private final List<JobClass> classes = new ArrayList<>();
  private final Stations stations;
  private final Solution solution;
  private final Map<Resource, double[]> utilizations;

  SteadyState(Platform platform, LoadConditions conditions) {
    this.platform = platform;
    Scenario scenario = platform.scenario();
    for (int c = 0; c < scenario.workload().size(); c++) {
      works.add(platform.workOf(c, conditions));
    }
    stations = new Stations(platform, withReports(conditions));
    for (int c = 0; c < works.size(); c++) {
      classes.add(jobClass(c, works.get(c), conditions));
    }
    if (!scenario.onlySteps()) {
      double rate = 1 / Time.seconds((double) scenario.control().reportIntervalNanos());
      classes.add(JobClass.open(rate, 0, stations.demandsOf(platform.workOfReports(conditions))));
    }
    solution = new QueueingNetwork(stations.stations(), classes).solve();
    utilizations = stations.byNode(solution.utilizations());
  }

  ServiceDemand work(int classIndex) {
    return works.get(classIndex);
  }

  Solution solution() {
    return solution;
  }

  /** Returns each resource's utilization on each node. */
  Map<Resource, double[]> utilizations() {
    return utilizations;
  }

  /** Returns a class's response time with no other request in the way. */
  double secondsAlone(int classIndex) {
    JobClass jobs = classes.get(classIndex);
    JobClass visitor = JobClass.open(0, jobs.delaySeconds(), jobs.demands());
    Solution empty = new QueueingNetwork(stations.stations(), List.of(visitor)).solve();
    return empty.classes().get(0).responseSeconds();
  }

  /** Returns the conditions that this solution makes for the next request. */
  LoadConditions conditions() {
    double[] throughputs = new double[works.size()];
    double[] scanned = new double[platform.catalog().relations().size()];
    double reserved = 0;
    double allReserved = 0;
    double inFlight = 0;
    double unreported = 0;
    for (int c = 0; c < throughputs.length; c++) {
      Solution.ClassSolution flow = solution.classes().get(c);
      double seconds =
          Double.isFinite(flow.responseSeconds()) ? flow.responseSeconds() : secondsAlone(c);
      int population = classes.get(c).population();
      double running = flow.throughput() * seconds;
      double others = population > 0 ? running * (population - 1) / population : running;
      throughputs[c] = flow.throughput();
      works
          .get(c)
          .counts()
          .scannedPages
          .forEach((relation, pages) -> scanned[relation] += flow.throughput() * pages);
      double pagesEach = works.get(c).counts().reservedPages / platform.nodes();
      reserved += others * pagesEach;
      allReserved += running * pagesEach;
      inFlight += running;
      // The control node adds the work that it has placed since a node's last report, which is
      // half an interval old on average.
      double placing =
          population > 0 ? flow.throughput() * (population - 1) / population : flow.throughput();
      unreported += placing * works.get(c).counts().placedCpuSeconds / 2 / platform.nodes();
    }
    return new LoadConditions(
        throughputs,
        seen(Resource.CPU, unreported),
        seen(Resource.DISK, 0),
        Math.min(reserved, platform.hardware().get(0).frames()),
        Math.min(allReserved, platform.hardware().get(0).frames()),
        scanned,
        inFlight);
  }

  private double[] seen(Resource resource, double extra) {
    double[] levels = requireNonNull(utilizations.get(resource)).clone();
    for (int node = 0; node < levels.length; node++) {
      levels[node] = Math.min(1, levels[node] + extra);
    }
    return levels;
  }

  private List<ServiceDemand> withReports(LoadConditions conditions) {
    List<ServiceDemand> all = new ArrayList<>(works);
    if (!platform.scenario().onlySteps()) {
      all.add(platform.workOfReports(conditions));
    }
    return all;
  }

  private JobClass jobClass(int index, ServiceDemand work, LoadConditions conditions) {
    Arrivals arrivals = platform.scenario().classes().get(index).arrivals();
    boolean query = platform.scenario().classes().get(index).query() != null;
    List<StationDemand> demands =
        query ? stations.parallelDemandsOf(work, conditions) : stations.demandsOf(work);
    Integer terminals = arrivals.terminals();
    if (terminals == null) {
      return JobClass.open(platform.rateOf(index), work.delaySeconds(), demands);
    }
    double think = Time.seconds((double) arrivals.thinkTimeNanos());
    return JobClass.closed(terminals, think, work.delaySeconds(), demands);
  }
}
