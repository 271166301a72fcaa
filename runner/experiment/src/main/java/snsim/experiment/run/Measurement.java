package snsim.experiment.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import snsim.experiment.diagnosis.RequestInquiry;
import snsim.experiment.diagnosis.ScenarioTraits;
import snsim.experiment.diagnosis.SlowestRequests;
import snsim.experiment.totals.MachineMeters;
import snsim.experiment.totals.MeasuredInterval;
import snsim.experiment.totals.RequestTimes;
import snsim.experiment.totals.TimeSlices;
import snsim.experiment.totals.TotalsHistory;
import snsim.experiment.verdict.Doubt;
import snsim.experiment.verdict.PhaseCheck;
import snsim.experiment.verdict.Symptoms;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.HeldMessages;
import snsim.kernel.engine.NodeAnswers;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;
import snsim.workload.reader.Shift;
import snsim.workload.scenario.ClassRoster;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * Turns a run's readings into its result. It names the simulated times at which it needs a reading.
 * Readings at other times change no result.
 */
final class Measurement {
  /** Open requests in flight beyond which a run stops, whatever lies ahead, to bound its memory. */
  static final long BACKLOG_LIMIT = 250_000;

  private final int classesAtStart;
  private final TotalsHistory history;
  private final MeasuredPeriod period;
  private final SlowestRequests slowest;
  private final Function<Portable, NodeAnswers> nodes;
  private final SettlingWatch settling;
  private final BacklogCheckTimes backlogChecks = new BacklogCheckTimes();
  private final CycleEnds cycleEnds = new CycleEnds();

  /** The start of each phase so far. */
  private final NavigableMap<Long, Shift> starts = new TreeMap<>();

  /** The classes whose backlog made the run stop at the limit. */
  private final BitSet flooding = new BitSet();

  /** Has every class that the run is known to get, at its index. */
  private Scenario roster;

  private @Nullable PeriodEnd periodEnd;
  private long nextStep;
  private long now;
  private boolean stopped;
  private boolean ended;

  /** The end of the measured period, with what follows it. */
  private record PeriodEnd(
      long fromNanos,
      long toNanos,
      long fingerprint,
      HeldMessages held,
      PhaseCheck lastPhase,
      FollowUp followUp) {}

  /** Measures a replication, counted from 0. The function puts a question to its nodes. */
  Measurement(
      Scenario scenario,
      int replication,
      Map<Integer, RequestTimes> traces,
      Function<Portable, NodeAnswers> nodes) {
    this.nodes = nodes;
    slowest = new SlowestRequests(replication);
    starts.put(0L, Shift.start(scenario));
    roster = scenario;
    classesAtStart = scenario.workload().size();
    history = new TotalsHistory(scenario, traces);
    period = new MeasuredPeriod(scenario, history);
    settling = new SettlingWatch(scenario.run().durationNanos());
  }

  /**
   * Takes the scenario after the last shift that is known so far. Its classes are measured from
   * time 0, so that every phase and every replication has them all, however soon a run ends.
   */
  void expectClassesOf(Scenario last) {
    roster = last;
    history.growTo(last.workload().size());
  }

  /** Returns the next time at which a reading is needed. */
  long nextNanos() {
    return Math.min(Math.min(nextStep, backlogChecks.nextNanos()), cycleEnds.nextNanos());
  }

  /** Returns when the run is expected to end. In the follow-up, that is always a little ahead. */
  long endNanos() {
    return followingUp() ? Math.max(nextStep, now + Time.MILLISECOND) : period.endNanos();
  }

  /** Whether the measured period is over. */
  boolean followingUp() {
    return periodEnd != null;
  }

  boolean ended() {
    return ended;
  }

  /**
   * Takes a reading, no later than {@link #nextNanos}.
   *
   * @param mayRecover whether the load may yet fall, by a shift or in a trace, and cure an overload
   */
  void take(RunReading reading, boolean mayRecover) {
    now = reading.timeNanos();
    history.collect(reading.nodes(), MachineMeters.of(reading));
    slowest.collect(history.meters(), inquiry());
    settling.collect(history.meters());
    if (now == cycleEnds.nextNanos()) {
      history.endCycles();
      cycleEnds.passed(now);
    } else if (now == period.startNanos()) {
      beginCycles();
    }
    if (now == backlogChecks.nextNanos() && checkBacklog()) {
      cutShort(reading);
    } else if (now == nextStep && periodEnd != null) {
      periodEnd.lastPhase.followedBy(history.glance());
      followUp(periodEnd, reading.events());
    } else if (now == nextStep) {
      history.addEdge();
      notePeriodStart();
      boolean hopeless = !mayRecover && lastPhaseSoFar().hopeless();
      if (now == period.endNanos() && !hopeless) {
        period.reachedEnd(reading.events());
      }
      nextStep = period.nextEdge(now);
      if (hopeless || now == period.endNanos()) {
        followUp(endPeriod(reading, hopeless), reading.events());
      }
    }
  }

  /**
   * Takes a change at the time of the reading last taken: the start of a phase, or a step of a ramp
   * within one.
   */
  void changed(Shift phase, Machine machine) {
    if (phase.atNanos() == now) {
      begin(phase);
    }
    history.follow(machine);
  }

  private void beginCycles() {
    long cycleNanos = scenarioAt(now).cycleNanos();
    cycleEnds.restart(now, cycleNanos, period.endNanos());
    history.beginCycles(cycleNanos > 0);
  }

  private void begin(Shift phase) {
    history.addEdge();
    notePeriodStart();
    history.waits().keep(now);
    starts.put(now, phase);
    settling.begin(phase);
    if (now >= period.startNanos()) {
      beginCycles();
    }
    List<WorkloadClass> settings = phase.scenario().classes();
    IntStream.range(0, settings.size())
        .filter(
            each -> !settings.get(each).absent() && settings.get(each).arrivals().trace() == null)
        .forEach(history::leaveTrace);
    backlogChecks.restart(now);
  }

  /** Ends the run at the reading last taken, with no follow-up or no more of it. */
  void stop(RunReading reading) {
    stopped = true;
    cutShort(reading);
  }

  private void cutShort(RunReading reading) {
    if (periodEnd == null) {
      history.addEdge();
      endPeriod(reading, !flooding.isEmpty());
    }
    ended = true;
  }

  /** Returns the result, once the run has ended. */
  RunResult result(List<RequestTimes> requests, Telemetry telemetry) {
    PeriodEnd end = requireNonNull(periodEnd);
    List<Long> shifts =
        List.copyOf(starts.subMap(end.fromNanos, false, end.toNanos, true).keySet());
    List<CheckedInterval> phases = new ArrayList<>();
    long from = end.fromNanos;
    for (long shift : shifts) {
      phases.add(check(phaseCheck(from, shift), from, shift, new BitSet()));
      from = shift;
    }
    CheckedInterval last = check(end.lastPhase, from, end.toNanos, flooding);
    phases.add(last);
    return new RunResult(
        end.fingerprint,
        end.held,
        stopped,
        history.wholeRun(each -> last.symptoms().get(each).doubt() != Doubt.OVERLOAD),
        shifts.isEmpty()
            ? last
            : across(phases, history.measure(end.fromNanos, end.toNanos, shifts)),
        phases,
        phases.stream().map(settling::of).toList(),
        new TimeSlices(history.between(end.fromNanos, end.toNanos)).byNode(),
        new TimeSlices(history.slicesUntil(end.toNanos)).series(scenarioAt(0).classNames()),
        requests,
        addedClasses(),
        slowest.since(end.fromNanos, inquiry()),
        telemetry.withFollowUp(now - end.toNanos));
  }

  /** Returns the way to ask about single requests, as they stand at the reading last taken. */
  RequestInquiry inquiry() {
    return new RequestInquiry(nodes, roster.classNames());
  }

  /** An automatic warm-up may later be found to have ended at any edge. */
  private void notePeriodStart() {
    if (now == period.startNanos()) {
      history.waits().keep(now);
    }
    if (now == period.startNanos() || roster.run().autoWarmup()) {
      slowest.cut(now);
    }
    if (now > period.startNanos()) {
      slowest.forgetBefore(period.startNanos());
    }
  }

  /** Sets the time of the next check, and returns whether the backlog has passed its limit. */
  private boolean checkBacklog() {
    MachineMeters meters = history.meters();
    backlogChecks.checked(
        classes().mapToLong(each -> (long) meters.count(each, Counter.ARRIVED)).sum());
    history.averageProfiles();
    List<WorkloadClass> settings = scenarioAt(now).classes();
    long[] backlogs =
        classes()
            .mapToLong(
                each ->
                    settings.get(each).arrivals().open()
                        ? (long) meters.count(each, Counter.IN_FLIGHT)
                        : 0)
            .toArray();
    if (LongStream.of(backlogs).sum() <= BACKLOG_LIMIT) {
      return false;
    }
    long greatest = LongStream.of(backlogs).max().orElse(0);
    classes().filter(each -> backlogs[each] >= greatest / 10).forEach(flooding::set);
    return true;
  }

  /**
   * Ends the measured period. A run that was found saturated within its warm-up is reported from
   * time 0. One that was stopped within its warm-up has an empty period.
   */
  private PeriodEnd endPeriod(RunReading reading, boolean saturated) {
    long from = saturated && now <= period.startNanos() ? 0 : Math.min(now, period.startNanos());
    slowest.end(now);
    history.waits().keep(from);
    history.waits().keep(now);
    PhaseCheck lastPhase = phaseCheck(Math.max(from, starts.lastKey()), now);
    FollowUp followUp = new FollowUp(scenarioAt(0).run(), now, reading.events());
    periodEnd =
        new PeriodEnd(from, now, reading.fingerprint(), reading.held(), lastPhase, followUp);
    return periodEnd;
  }

  /**
   * Plans another step of the follow-up, or ends the run. An overloaded class is not waited for.
   */
  private void followUp(PeriodEnd end, long events) {
    boolean awaiting =
        end.followUp.mayAwaitRequests(now, events)
            && classes()
                .anyMatch(each -> history.unfinished(each) > 0 && end.lastPhase.mayFinish(each));
    ended =
        !awaiting
            && !(end.followUp.mayWatchBacklog(now, events)
                && classes().anyMatch(end.lastPhase::overloadInDoubt));
    nextStep = end.followUp.stepEnd(now);
  }

  /** While an automatic warm-up is undecided, the first half of the run stands for it. */
  private PhaseCheck lastPhaseSoFar() {
    long from = period.startNanos() == Time.NEVER ? now / 2 : period.startNanos();
    return phaseCheck(Math.min(now, Math.max(from, starts.lastKey())), now);
  }

  private PhaseCheck phaseCheck(long from, long to) {
    return new PhaseCheck(meanScenario(from, to), phaseAt(from).isRamp(), history, from, to);
  }

  private Scenario meanScenario(long from, long to) {
    return ClassRoster.withClassesOf(roster, phaseAt(from).meanOver(from, to));
  }

  private CheckedInterval check(PhaseCheck check, long from, long to, BitSet overloaded) {
    MeasuredInterval interval = history.measure(from, to, List.of());
    return checked(
        interval,
        classes()
            .mapToObj(
                each ->
                    overloaded.get(each)
                        ? check.symptoms(each, interval).asOverload()
                        : check.symptoms(each, interval))
            .toList());
  }

  private CheckedInterval across(List<CheckedInterval> phases, MeasuredInterval whole) {
    return checked(
        whole,
        classes()
            .mapToObj(
                each ->
                    Symptoms.across(
                        phases.stream().map(phase -> phase.symptoms().get(each)).toList()))
            .toList());
  }

  private CheckedInterval checked(MeasuredInterval interval, List<Symptoms> symptoms) {
    long from = interval.fromNanos();
    long to = interval.toNanos();
    List<Scenario> inForce = new ArrayList<>();
    long start = from;
    for (long next : starts.subMap(from, false, to, false).keySet()) {
      inForce.add(meanScenario(start, next));
      start = next;
    }
    inForce.add(meanScenario(start, to));
    return new CheckedInterval(
        interval, symptoms, history.waits().around(from, to), ScenarioTraits.of(inForce));
  }

  private List<AddedClass> addedClasses() {
    List<AddedClass> added = new ArrayList<>();
    for (String name : roster.classNames()) {
      Optional<WorkloadClass> first =
          starts.values().stream()
              .map(each -> each.scenario().workload().get(name))
              .filter(Objects::nonNull)
              .findFirst();
      added.add(new AddedClass(name, first.map(WorkloadClass::standAloneTimeNanos).orElse(0L)));
    }
    return List.copyOf(added.subList(classesAtStart, added.size()));
  }

  private Scenario scenarioAt(long nanos) {
    return ClassRoster.withClassesOf(roster, phaseAt(nanos).meanOver(nanos, nanos));
  }

  private Shift phaseAt(long nanos) {
    return requireNonNull(starts.floorEntry(nanos)).getValue();
  }

  private IntStream classes() {
    return IntStream.range(0, history.classes());
  }
}
