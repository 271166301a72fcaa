package snsim.experiment.verdict;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.statistics.Sample;
import snsim.experiment.totals.CumulativeTotals;
import snsim.experiment.totals.FollowedRequests;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.experiment.totals.MeasuredInterval;
import snsim.experiment.totals.TotalsHistory;
import snsim.experiment.totals.WaitTotals;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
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

  /** A backlog's growth can be seen from cycle to cycle only if there are this many. */
  private static final int CYCLES_TO_COMPARE = 3;

  private final Scenario scenario;
  private final List<WorkloadClass> classes;
  private final TotalsHistory history;
  private final List<CumulativeTotals> edges;
  private final boolean ramp;
  private final boolean repeats;

  /** If the load repeats, the edges between whole cycles. Only their backlogs can be compared. */
  private final List<CumulativeTotals> cycles;

  private final MachineMeters meters;
  private final List<CumulativeTotals> followUp = new ArrayList<>();
  private final Map<Integer, Congestion> congestions = new HashMap<>();
  private final OfferedLoad offered;
  private @Nullable BufferCheck buffers;

  /**
   * Examines the time between two edges.
   *
   * @param scenario what was in force; on a ramp, on average
   */
  public PhaseCheck(
      Scenario scenario, boolean ramp, TotalsHistory history, long fromNanos, long toNanos) {
    this.ramp = ramp;
    repeats = scenario.cycleNanos() > 0;
    cycles = history.cyclesOf(fromNanos, toNanos);
    this.scenario = scenario;
    this.history = history;
    classes = scenario.classes();
    edges = history.between(fromNanos, toNanos);
    meters = history.meters();
    offered = OfferedLoad.of(scenario, last().since(edges.get(0)), meters);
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
    if (cycles.size() > 1 && backlogChange(index) <= cycleNoise(index)) {
      return false;
    }
    // An overload may have begun in an earlier phase, and this one may be too short to show it.
    OverloadCheck own = overload(index, edges);
    return (own.overloaded()
            || (!repeats && !own.draining() && overload(index, sinceBuildUp(index)).overloaded()))
        && !mayWarmUp(index);
  }

  /** Whether a class's unfinished requests are worth waiting for, or its backlog may yet pass. */
  public boolean mayFinish(int index) {
    return !overloaded(index) || !(congestion(index).isFull() || overload(index, edges).lasting());
  }

  /** Whether every class is so clearly overloaded that going on would show nothing more. */
  public boolean hopeless() {
    int[] loaded = IntStream.range(0, classes.size()).filter(offered::exists).toArray();
    return edges.size() > LEAST_SLICES_TO_STOP
        && (!repeats || cycles.size() > LEAST_SLICES_TO_STOP)
        && loaded.length > 0
        && IntStream.of(loaded)
            .allMatch(each -> classes.get(each).arrivals().open() && backlogGrew(each))
        && IntStream.of(loaded)
            .allMatch(each -> overload(each, edges).certain() && !mayWarmUp(each));
  }

  /** Whether more arrivals could change the verdict on a class's overload. */
  public boolean overloadInDoubt(int index) {
    return edges.size() >= 2
        && !repeats
        && offered.isPoisson(index)
        && overload(index, edges)
            .inDoubt(memory(index, Double.NaN).utilization(), offered.arrived(index));
  }

  /** Returns what the phase shows of a class. The interval must be the phase's own. */
  public Symptoms symptoms(int index, MeasuredInterval interval) {
    if (edges.size() < 2) {
      return new Symptoms(Doubt.NONE, Congestion.NONE, QueueMemory.UNKNOWN, false, 0);
    }
    return new Symptoms(
        doubt(index, interval),
        congestion(index),
        memory(index, interval.requests().get(index).times().mean()),
        offered.isSteady(index) && !ramp && !hasFewCycles(),
        offered.chanceDelaySeconds(index));
  }

  private Doubt doubt(int index, MeasuredInterval interval) {
    FollowedRequests requests = interval.requests().get(index);
    if (!offered.exists(index)) {
      return Doubt.NO_LOAD;
    }
    if (overloaded(index)) {
      return Doubt.OVERLOAD;
    }
    if (ramp) {
      return Doubt.RAMP;
    }
    Estimate time = requests.times().estimate();
    double chance = time.ci95() / time.mean() / Math.sqrt(scenario.run().replications());
    double notable = Math.max(NEGLIGIBLE, chance > 0 ? chance / 2 : 0);
    if (buffers().avoidableTime(index) > notable || mayWarmUp(index)) {
      return Doubt.COLD_BUFFERS;
    }
    if (!offered.isSteady(index)) {
      return Doubt.NONE;
    }
    if (!hasFewCycles() && buffers().hitRateEffect(index) > 2 * notable) {
      return Doubt.HIT_RATE_TREND;
    }
    double change = backlogChange(index);
    if (Math.abs(change) > Math.max(usualChange(index), cycleNoise(index))) {
      return change < 0 ? Doubt.DRAINING : Doubt.BACKLOG_TREND;
    }
    if (hasFewCycles()) {
      return scenario.run().replications() == 1 ? Doubt.FEW_CYCLES : Doubt.NONE;
    }
    // Times that are cut off show a trend of their own, so the completed requests must do instead.
    Sample times =
        requests.unfinished() > 0
            ? IntervalTotals.observe(interval.batches(), Figure.RESPONSE_TIME, index)
            : requests.times();
    return Math.abs(times.trend()) > 2 * NEGLIGIBLE * times.mean()
        ? Doubt.RESPONSE_TREND
        : Doubt.NONE;
  }

  /**
   * Returns a change in the backlog that would move the throughput by most of its interval, and
   * that the chance variation of a large, steady number in flight does not explain.
   */
  private double usualChange(int index) {
    double arrived = offered.arrived(index);
    double steady =
        Math.min(arrived, Math.min(inFlight(index, edges.get(0)), inFlight(index, last())));
    return Math.max(10, Math.max(1.5 * Math.sqrt(arrived), 3.5 * Math.sqrt(2 * steady)));
  }

  /** Returns how the backlog changed over the phase, or over its whole cycles. */
  private double backlogChange(int index) {
    List<CumulativeTotals> ends = cycles.isEmpty() ? edges : cycles;
    return inFlight(index, ends.get(ends.size() - 1)) - inFlight(index, ends.get(0));
  }

  /** The backlogs that two peaks leave differ by the chance in their arrivals and services. */
  private double cycleNoise(int index) {
    double share =
        (double) scenario.cycleNanos() / (double) (last().timeNanos() - edges.get(0).timeNanos());
    return 3.5 * Math.sqrt(4 * share * offered.arrived(index));
  }

  private boolean hasFewCycles() {
    return repeats && cycles.size() <= TotalsHistory.LEAST_CYCLES;
  }

  private boolean mayWarmUp(int index) {
    return congestion(index).obstacle() == Awaited.DISK
        && buffers().avoidableDiskWork(index) >= CURING_SHARE;
  }

  private OverloadCheck overload(int index, List<CumulativeTotals> within) {
    return new OverloadCheck(index, withFollowUp(index, comparable(within)), congestion(index));
  }

  /** A backlog that a cycle's peak builds and its trough clears is no overload. */
  private List<CumulativeTotals> comparable(List<CumulativeTotals> within) {
    if (cycles.size() > CYCLES_TO_COMPARE) {
      return cycles;
    }
    return cycles.size() > 1
        ? history.between(cycles.get(0).timeNanos(), cycles.get(cycles.size() - 1).timeNanos())
        : within;
  }

  /**
   * A trace's arrivals end, and a cycle goes on to another part, so the backlog in their follow-up
   * says nothing of the load.
   */
  private List<CumulativeTotals> withFollowUp(int index, List<CumulativeTotals> within) {
    return offered.isPoisson(index) && !repeats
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

  private QueueMemory memory(int index, double meanSeconds) {
    return new MemoryEstimate(
            offered, index, BusiestServer.of(index, meters, edges.get(0), last()), meanSeconds)
        .estimate();
  }

  private Congestion congestion(int index) {
    return congestions.computeIfAbsent(index, this::atPeak);
  }

  /** Returns what held a class up in the second half of the time to its greatest backlog. */
  private Congestion atPeak(int index) {
    List<CumulativeTotals> all = withFollowUp(index, edges);
    int peak = 1;
    for (int edge = 2; edge < all.size(); edge++) {
      peak = inFlight(index, all.get(edge)) >= inFlight(index, all.get(peak)) ? edge : peak;
    }
    long halfway = (all.get(0).timeNanos() + all.get(peak).timeNanos()) / 2;
    WaitTotals waits = history.waits().around(halfway, all.get(peak).timeNanos());
    return Congestion.of(waits, scenario, index);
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
