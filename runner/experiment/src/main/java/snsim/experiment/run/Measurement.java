package snsim.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import snsim.kernel.Time;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Scenario;

/**
 * Turns a run's readings into its result. It names the simulated times at which it needs a reading.
 * Readings at other times change no result.
 */
final class Measurement {
  private final List<String> classNames;

  private final TotalsHistory history;
  private final MeasuredPeriod period;
  private final BacklogCheckTimes backlogChecks = new BacklogCheckTimes();
  private final List<Long> shiftTimes = new ArrayList<>();
  private BacklogWatch backlog;
  private long nextEdge;
  private long now;
  private boolean saturated;
  private boolean ended;

  Measurement(Scenario scenario) {
    classNames = scenario.classNames();

    history = new TotalsHistory(classNames.size(), scenario.machine().pageSizeBytes());
    period = new MeasuredPeriod(scenario.run(), history);
    backlog = new BacklogWatch(scenario);
  }

  /** Returns the next time at which a reading is needed. */
  long nextNanos() {
    return Math.min(nextEdge, backlogChecks.nextNanos());
  }

  long endNanos() {
    return period.endNanos();
  }

  boolean ended() {
    return ended;
  }

  /**
   * Takes a reading, no later than {@link #nextNanos}.
   *
   * @param mayRecover whether the load may yet fall, by a shift or in a trace, and cure an overload
   */
  void take(RunReading reading, MachineMeters meters, boolean mayRecover) {
    now = meters.timeNanos();
    history.collect(reading.nodes(), meters);
    if (now == backlogChecks.nextNanos()) {
      backlogChecks.checked(
          IntStream.range(0, classNames.size())
              .mapToLong(each -> (long) meters.count(each, Counter.ARRIVED))
              .sum());
      saturated = backlog.overLimit(meters);
      history.averageProfiles();
    }
    if (now == nextEdge) {
      history.addEdge(meters);
      saturated |= !mayRecover && backlog.certainlyGrows(lastPhase());
      if (now == period.endNanos() && !saturated) {
        period.reachedEnd();
      }
      nextEdge = period.nextEdge(now);
    }
    if (saturated || now == period.endNanos()) {
      end(meters);
    }
  }

  /** Begins a phase at the time of the reading last taken. */
  void shifted(MachineMeters meters, Scenario scenario) {
    history.addEdge(meters);
    shiftTimes.add(now);
    backlogChecks.restart(now);
    backlog = new BacklogWatch(scenario);
  }

  /** Ends the run at the time of the reading last taken. */
  void end(MachineMeters meters) {
    history.addEdge(meters);
    saturated |= backlog.grew(lastPhase());
    ended = true;
  }

  RunResult result(long fingerprint, List<RequestTimes> requests, Telemetry telemetry) {
    long start = measuredFrom();
    List<MeasuredInterval> phases = new ArrayList<>();
    long from = start;
    for (long shift : shiftTimes) {
      if (shift > from) {
        phases.add(history.measure(from, shift));
        from = shift;
      }
    }
    MeasuredInterval measured = history.measure(start, now);
    phases.add(phases.isEmpty() ? measured : history.measure(from, now));
    List<CumulativeTotals> all = history.between(0, now);
    return new RunResult(
        fingerprint,
        saturated,
        period.settled(),
        all.get(all.size() - 1).since(all.get(0)),
        measured,
        phases,
        new TimeSlices(history.between(start, now)).byNode(),
        new TimeSlices(all).series(classNames),
        requests,
        telemetry);
  }

  /**
   * Returns where the measured period begins. A run that was found saturated within its warm-up is
   * reported from time 0. One that was stopped within its warm-up has an empty period.
   */
  private long measuredFrom() {
    return saturated && now <= period.startNanos() ? 0 : Math.min(now, period.startNanos());
  }

  /**
   * Returns the edges by which saturation is judged: those after the warm-up and the last shift.
   * While an automatic warm-up is undecided, the first half of the run stands for it.
   */
  private List<CumulativeTotals> lastPhase() {
    long from = period.startNanos() == Time.NEVER ? now / 2 : period.startNanos();
    if (!shiftTimes.isEmpty()) {
      from = Math.max(from, shiftTimes.get(shiftTimes.size() - 1));
    }
    return from > now ? List.of() : history.between(from, now);
  }
}
