package snsim.experiment.totals;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PlanResult;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.node.meter.Counter;
import snsim.node.meter.EndedRequests;
import snsim.node.meter.MeterReading;
import snsim.node.query.profile.QueryProfile;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;

/**
 * A run's totals at the edges of its slices of time. The batches, the phases and the measured
 * period all begin and end at such edges.
 */
public final class TotalsHistory {
  /** The batches of a single run. Few and long ones are nearly independent. */
  public static final int BATCHES = 20;

  /** With fewer cycles of a repeating load, one run cannot tell chance from the cycle. */
  public static final int LEAST_CYCLES = 5;

  private final Scenario scenario;
  private final NodeCapacities capacities;
  private final Map<Integer, RequestTimes> traces;
  private final List<ArrivalLog> arrivals = new ArrayList<>();
  private final List<PlanLog> plans = new ArrayList<>();
  private final NavigableMap<Long, CumulativeTotals> edges = new TreeMap<>();
  private final WaitHistory waits = new WaitHistory();

  /** By the start of each phase whose load repeats, that start and the ends of its cycles. */
  private final NavigableMap<Long, List<Long>> cycleEnds = new TreeMap<>();

  /** The edges that end cycles but no slice. */
  private final Set<Long> onlyOfCycles = new HashSet<>();

  private MachineMeters latest = new MachineMeters(0, List.of());

  /**
   * Starts an empty history. {@code traces} has each replayed trace's times, by its class's index.
   */
  public TotalsHistory(Scenario scenario, Map<Integer, RequestTimes> traces) {
    this.scenario = scenario;
    this.traces = new HashMap<>(traces);
    capacities = new NodeCapacities(scenario.machine());
    growTo(scenario.workload().size());
  }

  /** Makes room for classes that a shift adds. They have had no request in the slices so far. */
  public void growTo(int classes) {
    while (arrivals.size() < classes) {
      ArrivalLog log = new ArrivalLog();
      edges.keySet().forEach(edge -> log.cut(edge, 0));
      arrivals.add(log);
      plans.add(new PlanLog());
    }
  }

  /** Notes that a class has requests that are not rows of a trace. */
  public void leaveTrace(int workloadClass) {
    traces.remove(workloadClass);
  }

  /** Returns the number of workload classes. */
  public int classes() {
    return arrivals.size();
  }

  /**
   * Takes in the requests that a reading reports as ended. Every reading must pass through here.
   */
  public void collect(List<NodeReading> nodes, MachineMeters meters) {
    latest = meters;
    for (NodeReading node : nodes) {
      for (Portable note : node.notes()) {
        if (note instanceof QueryProfile profile) {
          plans.get(profile.workloadClass()).add(node.node(), profile);
        }
      }
    }
    for (MeterReading node : meters.nodes()) {
      EndedRequests ended = node.ended();
      for (int i = 0; i < ended.size(); i++) {
        arrivals
            .get(ended.workloadClass()[i])
            .ended(ended.arrivalNanos()[i], ended.responseNanos()[i], ended.completed()[i]);
      }
    }
  }

  /** Takes the machine that holds from the reading last collected on. */
  public void follow(Machine shifted) {
    capacities.follow(shifted, latest);
  }

  /** Returns the meters of the reading last collected. */
  public MachineMeters meters() {
    return latest;
  }

  /** Returns the totals of the reading last collected, without ending a slice. */
  public CumulativeTotals glance() {
    waits.add(WaitTotals.of(latest));
    return totals(List.of());
  }

  /** Returns the waits as they stood at the edges and at each {@link #glance}. */
  public WaitHistory waits() {
    return waits;
  }

  /** Frees the query profiles. Call it only at simulated times that the scenario determines. */
  public void averageProfiles() {
    plans.forEach(PlanLog::average);
  }

  /** Ends a slice at the reading last collected, unless one ends at that time already. */
  public void addEdge() {
    long now = latest.timeNanos();
    onlyOfCycles.remove(now);
    if (!edges.containsKey(now)) {
      CumulativeTotals edge = totals(plans.stream().map(PlanLog::take).toList());
      edges.put(now, edge);
      waits.add(WaitTotals.of(latest));
      for (int each = 0; each < classes(); each++) {
        arrivals.get(each).cut(now, (long) edge.machine().count(each, Counter.ARRIVED));
      }
    }
  }

  /** Notes whether the load repeats in the phase that begins at the reading last collected. */
  public void beginCycles(boolean repeats) {
    long now = latest.timeNanos();
    cycleEnds.remove(now);
    if (repeats) {
      cycleEnds.put(now, new ArrayList<>(List.of(now)));
    }
  }

  /** Notes that whole cycles of the load have ended at the reading last collected. */
  public void endCycles() {
    long now = latest.timeNanos();
    addEdge();
    onlyOfCycles.add(now);
    cycleEnds.lastEntry().getValue().add(now);
  }

  /** Returns the edges between whole cycles of a phase; none unless its load repeats. */
  public List<CumulativeTotals> cyclesOf(long fromNanos, long toNanos) {
    return cycleEnds.getOrDefault(fromNanos, List.of()).stream()
        .filter(end -> end <= toNanos)
        .map(end -> requireNonNull(edges.get(end)))
        .toList();
  }

  /** Returns the edges of the slices of time from time 0 to an edge. */
  public List<CumulativeTotals> slicesUntil(long toNanos) {
    return between(0, toNanos).stream()
        .filter(edge -> !onlyOfCycles.contains(edge.timeNanos()))
        .toList();
  }

  /** Returns the edges from one time to another, both included. */
  public List<CumulativeTotals> between(long fromNanos, long toNanos) {
    return List.copyOf(edges.subMap(fromNanos, true, toNanos, true).values());
  }

  /** Drops every second edge after the given time, which makes those slices twice as long. */
  public void mergeSlices(long fromNanos) {
    List<CumulativeTotals> later = between(fromNanos, Time.NEVER);
    for (int i = 1; i + 1 < later.size(); i += 2) {
      long dropped = later.get(i).timeNanos();
      edges.remove(dropped);
      arrivals.forEach(log -> log.uncut(dropped));
      edges.put(later.get(i + 1).timeNanos(), later.get(i + 1).absorb(later.get(i)));
    }
  }

  /**
   * Divides the time between two edges into a number of nearly equal parts of whole slices. If the
   * load repeats, they are of whole cycles, and may be fewer.
   */
  public List<IntervalTotals> divide(long fromNanos, long toNanos, int parts) {
    return divide(observed(fromNanos, toNanos), parts);
  }

  private static List<IntervalTotals> divide(List<CumulativeTotals> within, int mostParts) {
    int slices = within.size() - 1;
    int parts = Math.min(slices, mostParts);
    return IntStream.range(0, parts)
        .mapToObj(
            part ->
                within.get(slices * (part + 1) / parts).since(within.get(slices * part / parts)))
        .toList();
  }

  /** Returns how many of a class's requests that arrived before the last edge are unfinished. */
  public long unfinished(int workloadClass) {
    return arrivals.get(workloadClass).sumBefore(edges.lastKey(), Cohort::unfinished);
  }

  /**
   * Returns the totals from time 0 to the last edge. For the chosen classes, a request that has
   * ended since that edge counts as ended.
   */
  public IntervalTotals wholeRun(IntPredicate followed) {
    long end = edges.lastKey();
    IntervalTotals totals = edges.lastEntry().getValue().machine();
    for (int each : IntStream.range(0, classes()).filter(followed).toArray()) {
      ArrivalLog log = arrivals.get(each);
      totals =
          totals.withEnded(
              each,
              log.sumBefore(end, all -> all.completed),
              log.sumBefore(end, all -> all.cancelled));
    }
    return totals;
  }

  /**
   * Returns all that was measured between two edges, as of the reading last collected.
   *
   * @param shifts the times between those edges at which a phase begins
   */
  public MeasuredInterval measure(long fromNanos, long toNanos, List<Long> shifts) {
    List<CumulativeTotals> within = between(fromNanos, toNanos);
    int slices = within.size() - 1;
    List<CumulativeTotals> observed = new ArrayList<>(List.of(within.get(0)));
    for (int phase = 0; phase <= shifts.size(); phase++) {
      long to = phase < shifts.size() ? shifts.get(phase) : toNanos;
      observed(phase == 0 ? fromNanos : shifts.get(phase - 1), to).stream()
          .skip(1)
          .forEach(observed::add);
    }
    List<Long> times = observed.stream().map(CumulativeTotals::timeNanos).toList();
    int batches = Math.min(observed.size() - 1, BATCHES);
    List<FollowedRequests> requests = new ArrayList<>();
    List<PlanResult> meanPlans = new ArrayList<>();
    for (int each = 0; each < classes(); each++) {
      FollowedRequests own = arrivals.get(each).between(times, latest.timeNanos(), batches, shifts);
      RequestTimes trace = traces.get(each);
      int first = (int) within.get(0).machine().count(each, Counter.ARRIVED);
      requests.add(trace == null || own.count() == 0 ? own : own.inEqualGroups(trace, first));
      // The first edge holds the queries that completed before the interval.
      int index = each;
      meanPlans.add(
          PlanResult.commonest(within.stream().skip(1).map(edge -> edge.plan(index)).toList()));
    }
    return new MeasuredInterval(
        fromNanos,
        toNanos,
        within.get(slices).since(within.get(0)),
        divide(observed, batches),
        requests,
        meanPlans);
  }

  /**
   * Returns the edges between a phase's observations. Those are slices, or whole cycles if the load
   * repeats often enough. What is left after the last whole cycle joins it.
   */
  private List<CumulativeTotals> observed(long fromNanos, long toNanos) {
    List<CumulativeTotals> cycles = new ArrayList<>(cyclesOf(fromNanos, toNanos));
    if (cycles.size() <= LEAST_CYCLES) {
      return between(fromNanos, toNanos);
    }
    cycles.set(cycles.size() - 1, requireNonNull(edges.get(toNanos)));
    return cycles;
  }

  private CumulativeTotals totals(List<PlanResult> completedPlans) {
    Map<Figure, double[]> busyNanos = new EnumMap<>(Figure.class);
    Figure.UTILIZATIONS.forEach(figure -> busyNanos.put(figure, latest.busyNanos(figure)));

    return new CumulativeTotals(latest.totals(scenario, capacities), busyNanos, completedPlans);
  }
}
