package snsim.predict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import snsim.experiment.results.Resource;
import snsim.kernel.Time;
import snsim.predict.demand.LoadConditions;
import snsim.predict.demand.Platform;
import snsim.predict.demand.ServiceDemand;
import snsim.predict.queueing.JobClass;
import snsim.predict.queueing.QueueingNetwork;
import snsim.predict.queueing.Solution;
import snsim.predict.queueing.StationDemand;
import snsim.workload.catalog.RelationFamily;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Priority;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/**
 * The scenario's queueing network, solved with the work that requests do under given conditions.
 */
final class SteadyState {
  private final Platform platform;
  private final LoadConditions assumed;
  private final List<ServiceDemand> works;
  private final List<JobClass> classes = new ArrayList<>();
  private final Stations stations;
  private final Solution solution;
  private final Map<Resource, double[]> utilizations;

  /** By class; NaN until it is asked for. */
  private final double[] secondsAlone;

  SteadyState(Platform platform, LoadConditions conditions) {
    this(platform, conditions, new double[platform.scenario().workload().size()]);
  }

  /** Solves the network with a further delay in each class's requests. */
  SteadyState(Platform platform, LoadConditions conditions, double[] delays) {
    this.platform = platform;
    assumed = conditions;
    Scenario scenario = platform.scenario();
    works = platform.works(conditions);
    secondsAlone = new double[works.size()];
    Arrays.fill(secondsAlone, Double.NaN);
    stations = new Stations(platform, withReports(conditions));
    for (int c = 0; c < works.size(); c++) {
      JobClass jobs = jobClass(c, works.get(c), conditions);
      classes.add(jobs.doing(jobs.delaySeconds() + delays[c], jobs.demands()));
    }
    if (!scenario.onlySteps()) {
      double rate = 1 / Time.seconds((double) scenario.control().reportIntervalNanos());
      classes.add(
          JobClass.open(
              rate, 0, stations.demandsOf(platform.workOfReports(conditions), new Priority(0, 0))));
    }
    solution = new QueueingNetwork(stations.stations(), classes).solve();
    utilizations = stations.byNode(solution.utilizations());
  }

  Platform platform() {
    return platform;
  }

  /** Returns the conditions under which the work was estimated. */
  LoadConditions assumed() {
    return assumed;
  }

  /** Returns the number of the scenario's classes. */
  int classCount() {
    return works.size();
  }

  WorkloadClass declared(int classIndex) {
    return platform.scenario().classes().get(classIndex);
  }

  JobClass jobs(int classIndex) {
    return classes.get(classIndex);
  }

  double throughput(int classIndex) {
    return solution.classes().get(classIndex).throughput();
  }

  /** Returns each class's response time, which is infinite if the class is saturated. */
  double[] responses() {
    return responsesIn(solution);
  }

  /** Returns a class's response time, or its time alone if it is saturated. */
  double finiteSeconds(int classIndex) {
    double seconds = solution.classes().get(classIndex).responseSeconds();
    return Double.isFinite(seconds) ? seconds : secondsAlone(classIndex);
  }

  /** Returns the mean number of a class's requests under way. */
  double running(int classIndex) {
    return throughput(classIndex) * finiteSeconds(classIndex);
  }

  Resource resourceOf(int station) {
    return stations.resourceOf(station);
  }

  /** Returns the mean number of its own class's requests that a request finds under way. */
  double othersRunning(int classIndex) {
    int population = classes.get(classIndex).population();
    return running(classIndex) * (population > 0 ? 1 - 1.0 / population : 1);
  }

  /** Returns all that one request asks of a resource. */
  StationDemand demand(int classIndex, Resource resource) {
    StationDemand sum = StationDemand.NONE;
    List<StationDemand> demands = classes.get(classIndex).demands();
    for (int k = 0; k < demands.size(); k++) {
      sum = stations.resourceOf(k) == resource ? sum.plus(demands.get(k)) : sum;
    }
    return sum;
  }

  /** Solves the network again with changed work, and returns each class's response time. */
  double[] responsesOf(IntFunction<JobClass> changedClass) {
    List<JobClass> changed = new ArrayList<>(classes);
    for (int c = 0; c < works.size(); c++) {
      changed.set(c, changedClass.apply(c));
    }
    return responsesIn(new QueueingNetwork(stations.stations(), changed).solve());
  }

  private double[] responsesIn(Solution solved) {
    return solved.classes().stream()
        .limit(works.size())
        .mapToDouble(Solution.ClassSolution::responseSeconds)
        .toArray();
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
    if (Double.isNaN(secondsAlone[classIndex])) {
      JobClass jobs = classes.get(classIndex);
      JobClass visitor = JobClass.open(0, jobs.delaySeconds(), jobs.demands());
      Solution empty = new QueueingNetwork(stations.stations(), List.of(visitor)).solve();
      secondsAlone[classIndex] = empty.classes().get(0).responseSeconds();
    }
    return secondsAlone[classIndex];
  }

  /** Returns the conditions that this solution makes for the next request. */
  LoadConditions conditions() {
    double[] throughputs = new double[works.size()];
    double[] scanned = new double[platform.catalog().relations().size()];
    double reserved = 0;
    double allReserved = 0;
    double inFlight = 0;

    for (int c = 0; c < throughputs.length; c++) {
      Solution.ClassSolution flow = solution.classes().get(c);
      double running = running(c);
      throughputs[c] = flow.throughput();
      works
          .get(c)
          .counts()
          .scannedPages
          .forEach((relation, pages) -> scanned[relation] += flow.throughput() * pages);
      double pagesEach = works.get(c).counts().reservedPages / platform.nodes();
      reserved += othersRunning(c) * pagesEach;
      allReserved += running * pagesEach;
      inFlight += running;
    }
    return new LoadConditions(
        throughputs,
        seen(Resource.CPU),
        seen(Resource.DISK),
        Math.min(reserved, platform.hardware().get(0).frames()),
        Math.min(allReserved, platform.hardware().get(0).frames()),
        overFamilies(scanned),
        inFlight,
        Double.POSITIVE_INFINITY);
  }

  /** A few sample plans stand for a class, but its scans pick among all the members of a family. */
  private double[] overFamilies(double[] scanned) {
    double[] spread = new double[scanned.length];
    for (String name : platform.scenario().database().keySet()) {
      RelationFamily family = platform.catalog().family(name);
      double total = 0;
      double weights = 0;
      for (int i = 0; i < family.members().size(); i++) {
        StoredRelation member = family.members().get(i);
        spread[member.id()] = family.probability(i) * (double) Math.max(1, member.tuples());
        weights += spread[member.id()];
        total += scanned[member.id()];
      }
      for (StoredRelation member : family.members()) {
        spread[member.id()] *= total / weights;
      }
    }
    return spread;
  }

  private double[] seen(Resource resource) {
    return Arrays.stream(requireNonNull(utilizations.get(resource)))
        .map(u -> Math.min(1, u))
        .toArray();
  }

  private List<ServiceDemand> withReports(LoadConditions conditions) {
    List<ServiceDemand> all = new ArrayList<>(works);
    if (!platform.scenario().onlySteps()) {
      all.add(platform.workOfReports(conditions));
    }
    return all;
  }

  private JobClass jobClass(int index, ServiceDemand work, LoadConditions conditions) {
    WorkloadClass declared = platform.scenario().classes().get(index);
    Arrivals arrivals = declared.arrivals();
    List<StationDemand> demands =
        declared.query() != null
            ? stations.parallelDemandsOf(work, declared.priority(), conditions)
            : stations.demandsOf(work, declared.priority());
    Integer terminals = arrivals.terminals();
    if (terminals == null) {
      return JobClass.open(platform.rateOf(index), work.delaySeconds(), demands);
    }
    double think = Time.seconds((double) arrivals.thinkTimeNanos());
    int nodes = platform.scenario().machine().nodesOf(arrivals.nodes()).size();
    return JobClass.closed(terminals, think, work.delaySeconds(), demands)
        .atHomes(staysAtHome(declared) ? Math.max(1, Math.min(terminals, nodes)) : 1);
  }

  /** Whether each request does all its work on the node of its terminal. */
  private boolean staysAtHome(WorkloadClass declared) {
    Transaction transaction = declared.transaction();
    if (transaction == null) {
      return declared.query() == null
          && declared.steps().stream()
              .allMatch(step -> step.node() == null && step.across() == null);
    }
    return transaction.runsAtItsData()
        && !transaction.access().hasHotNodes()
        && platform.catalog().family(transaction.relation()).members().get(0).degree()
            == platform.nodes();
  }
}
