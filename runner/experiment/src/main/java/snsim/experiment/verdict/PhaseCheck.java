package snsim.experiment.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.totals.CumulativeTotals;
import snsim.experiment.totals.FollowedRequests;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.experiment.totals.MeasuredInterval;
import snsim.experiment.totals.TotalsHistory;
import snsim.kernel.Time;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Priority;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/** Examines one phase of one run for overload and for a steady state, class by class. */
public final class PhaseCheck {
  /** A distortion below this share of the mean never matters. */
  static final double NEGLIGIBLE = 0.005;

  /** A run is not cut short on less than a fifth of its measured period. */
  private static final int LEAST_SLICES_TO_STOP = 20;

  /**
   * Overloaded disks may recover once the buffers are full, if that saves this much of their work.
   */
  private static final double CURING_SHARE = 0.3;

  private final Scenario scenario;
  private final List<WorkloadClass> classes;
  private final TotalsHistory history;
  private final List<CumulativeTotals> edges;
  private final MachineMeters meters;
  private final List<CumulativeTotals> followUp = new ArrayList<>();
  private final Map<Integer, Congestion> congestions = new HashMap<>();
  private final double openArrivals;
  private final double plannedArrivals;
  private @Nullable BufferCheck buffers;

  /** Examines the time between two edges, in which the given scenario was in force. */
  public PhaseCheck(Scenario scenario, TotalsHistory history, long fromNanos, long toNanos) {
    this.scenario = scenario;
    this.history = history;
    classes = scenario.classes();
    edges = history.between(fromNanos, toNanos);
    meters = history.meters();
    IntervalTotals total = last().since(edges.get(0));
    double arrivals = 0;
    double rate = 0;
    for (int each = 0; each < classes.size(); each++) {
      Arrivals source = classes.get(each).arrivals();
      arrivals += source.open() ? total.count(each, Counter.ARRIVED) : 0;
      rate +=
          source.rateAtEachNode(scenario.machine())
              * scenario.machine().nodesOf(source.nodes()).size();
    }
    openArrivals = arrivals;
    plannedArrivals = rate * Time.seconds(total.nanos());
  }

  /** Adds the totals at a step of the follow-up, which show whether a backlog goes on growing. */
  public void followedBy(CumulativeTotals totals) {
    congestions.clear();
    followUp.add(totals);
  }

  /** Whether a class's requests arrive faster than the machine can serve them. */
  public boolean overloaded(int index) {
    if (edges.size() < 2 || !classes.get(index).arrivals().open() || !hasBacklog(index)) {
      return false;
    }
    // An overload may have begun in an earlier phase, and this one may be too short to show it.
    OverloadCheck own = overload(index, edges);
    return (own.overloaded()
            || (!own.draining() && overload(index, sinceBuildUp(index)).overloaded()))
        && !mayWarmUp(index);
  }

  /** Whether a class's unfinished requests are worth waiting for, or its backlog may yet pass. */
  public boolean mayFinish(int index) {
    return !overloaded(index) || !(congestion(index).isFull() || overload(index, edges).lasting());
  }

  /** Whether every class is so clearly overloaded that going on would show nothing more. */
  public boolean hopeless() {
    int[] loaded = IntStream.range(0, classes.size()).filter(this::hasLoad).toArray();
    return edges.size() > LEAST_SLICES_TO_STOP
        && loaded.length > 0
        && IntStream.of(loaded)
            .allMatch(each -> classes.get(each).arrivals().open() && backlogGrew(each))
        && IntStream.of(loaded)
            .allMatch(each -> overload(each, edges).certain() && !mayWarmUp(each));
  }

  /** Whether more arrivals could change the verdict on a class's overload. */
  public boolean overloadInDoubt(int index) {
    return edges.size() >= 2
        && isPoisson(classes.get(index))
        && overload(index, edges)
            .inDoubt(load(index), last().since(edges.get(0)).count(index, Counter.ARRIVED));
  }

  /** Returns what the phase shows of a class. The interval must be the phase's own. */
  public Symptoms symptoms(int index, MeasuredInterval interval) {
    boolean steadyInputs = classes.stream().allMatch(each -> each.arrivals().trace() == null);
    if (edges.size() < 2) {
      return new Symptoms(Doubt.NONE, Congestion.NONE, steadyInputs, 0, 0, 0);
    }
    double load = steadyInputs && queuesLikeAllOthers(index) ? load(index) : 0;
    return new Symptoms(
        doubt(index, interval, steadyInputs),
        congestion(index),
        steadyInputs,
        load,
        openArrivals,
        chanceDelaySeconds(index, interval));
  }

  private Doubt doubt(int index, MeasuredInterval interval, boolean steadyInputs) {
    FollowedRequests requests = interval.requests().get(index);
    if (!hasLoad(index)) {
      return Doubt.NO_LOAD;
    }
    if (overloaded(index)) {
      return Doubt.OVERLOAD;
    }
    Estimate time = requests.times().estimate();
    double chance = time.ci95() / time.mean() / Math.sqrt(scenario.run().replications());
    double notable = Math.max(NEGLIGIBLE, chance > 0 ? chance / 2 : 0);
    if (buffers().avoidableTime(index) > notable || mayWarmUp(index)) {
      return Doubt.COLD_BUFFERS;
    }
    if (!steadyInputs) {
      return Doubt.NONE;
    }
    if (buffers().hitRateEffect(index) > 2 * notable) {
      return Doubt.HIT_RATE_TREND;
    }
    // A change beyond this moves the throughput by most of its interval.
    double change = Math.abs(interval.total().count(index, Counter.IN_FLIGHT));
    if (change > Math.max(10, 1.5 * Math.sqrt((double) requests.count()))) {
      return Doubt.BACKLOG_TREND;
    }
    return Math.abs(requests.times().trend()) > 2 * NEGLIGIBLE * time.mean()
        ? Doubt.RESPONSE_TREND
        : Doubt.NONE;
  }

  private boolean mayWarmUp(int index) {
    return congestion(index).obstacle() == Congestion.Obstacle.DISK
        && buffers().avoidableDiskWork(index) >= CURING_SHARE;
  }

  private OverloadCheck overload(int index, List<CumulativeTotals> within) {
    return new OverloadCheck(index, withFollowUp(index, within), congestion(index));
  }

  /** A trace's arrivals end, so its backlog in the follow-up says nothing of its load. */
  private List<CumulativeTotals> withFollowUp(int index, List<CumulativeTotals> within) {
    return isPoisson(classes.get(index))
        ? Stream.concat(within.stream(), followUp.stream()).toList()
        : within;
  }

  /** Returns the edges from the last one with a small backlog to the phase's end. */
  private List<CumulativeTotals> sinceBuildUp(int index) {
    List<CumulativeTotals> all = history.between(0, last().timeNanos());
    int first = all.size() - edges.size();
    while (inFlight(index, all.get(first)) > inFlight(index, edges.get(0)) / 4) {
      first--;
    }
    return all.subList(first, all.size());
  }

  private boolean hasBacklog(int index) {
    List<CumulativeTotals> latest = withFollowUp(index, List.of(last()));
    return inFlight(index, latest.get(latest.size() - 1)) >= OverloadCheck.LEAST_GROWTH_WHEN_FULL;
  }

  private boolean backlogGrew(int index) {
    IntervalTotals total = last().since(edges.get(0));
    return total.count(index, Counter.IN_FLIGHT) > Math.sqrt(total.count(index, Counter.ARRIVED));
  }

  private boolean hasLoad(int index) {
    WorkloadClass settings = classes.get(index);
    return isPoisson(settings)
        || terminals(settings) > 0
        || last().since(edges.get(0)).count(index, Counter.ARRIVED) > 0;
  }

  /** Terminals, and classes that yield to this one, can fill a resource without overloading it. */
  private boolean queuesLikeAllOthers(int index) {
    Priority own = classes.get(index).priority();
    return classes.stream()
        .noneMatch(
            other ->
                terminals(other) > 0
                    || other.priority().cpu() < own.cpu()
                    || other.priority().disk() < own.disk());
  }

  private double chanceDelaySeconds(int index, MeasuredInterval interval) {
    boolean thinking =
        classes.stream()
            .anyMatch(each -> terminals(each) > 0 && each.arrivals().thinkTimeNanos() > 0);
    boolean random =
        classes.stream().anyMatch(this::isPoisson)
            || (thinking && classes.stream().mapToLong(PhaseCheck::terminals).sum() > 1);
    IntervalTotals total = interval.total();
    double nanos = total.count(index, Counter.CPU_NANOS) + total.count(index, Counter.DISK_NANOS);
    return random ? Time.seconds(nanos) / Math.max(1, total.count(index, Counter.COMPLETED)) : 0;
  }

  private boolean isPoisson(WorkloadClass settings) {
    return settings.arrivals().rateAtEachNode(scenario.machine()) > 0;
  }

  private static int terminals(WorkloadClass settings) {
    return Objects.requireNonNullElse(settings.arrivals().terminals(), 0);
  }

  /**
   * Returns the utilization of a class's busiest resource, raised if chance brought few arrivals.
   */
  private double load(int index) {
    double busy = finder(index).busiest(edges.get(0), last()).utilization();
    return Math.min(1, busy * Math.max(1, plannedArrivals / Math.max(1, openArrivals)));
  }

  private Congestion congestion(int index) {
    return congestions.computeIfAbsent(
        index,
        each ->
            finder(each)
                .atPeak(withFollowUp(each, edges))
                .withPriorities(scenario, classes.get(each)));
  }

  private CongestionFinder finder(int index) {
    return new CongestionFinder(index, classes.get(index), meters);
  }

  private BufferCheck buffers() {
    if (buffers == null) {
      int batches = Math.min(TotalsHistory.BATCHES, edges.size() - 1);
      buffers =
          new BufferCheck(
              scenario, history.divide(edges.get(0).timeNanos(), last().timeNanos(), batches));
    }
    return buffers;
  }

  private static double inFlight(int index, CumulativeTotals edge) {
    return edge.machine().value(Figure.IN_FLIGHT, index);
  }

  private CumulativeTotals last() {
    return edges.get(edges.size() - 1);
  }
}
