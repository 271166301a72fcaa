package snsim.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import snsim.kernel.Time;
import snsim.kernel.engine.RunReading;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Scenario;

/**
 * Turns a run's readings into its result. It names the times at which it must see the run; any
 * further readings change nothing.
 */
final class Measurement {
  private final List<String> classNames;
  private final long pageBytes;
  private final TotalsHistory timeline;
  private final MeasuredPeriod period;
  private final BacklogCheckTimes probes = new BacklogCheckTimes();
  private final List<Long> shiftTimes = new ArrayList<>();
  private BacklogWatch backlog;
  private long nextMark;
  private long now;
  private boolean saturated;
  private boolean ended;

  Measurement(Scenario scenario) {
    classNames = scenario.classNames();
    pageBytes = scenario.machine().pageSizeBytes();
    timeline = new TotalsHistory(classNames.size());
    period = new MeasuredPeriod(scenario.run(), timeline);
    backlog = new BacklogWatch(scenario);
  }

  /** Returns the next time at which a reading is needed. */
  long nextNanos() {
    return Math.min(nextMark, probes.nextNanos());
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
    timeline.drain(reading, meters);
    if (now == probes.nextNanos()) {
      probes.probed(
          IntStream.range(0, classNames.size())
              .mapToLong(each -> (long) meters.count(each, Counter.ARRIVED))
              .sum());
      saturated = backlog.overLimit(meters);
      timeline.fold();
    }
    if (now == nextMark) {
      timeline.mark(meters);
      saturated |= !mayRecover && backlog.certainlyGrows(lastPhase());
      if (now == period.endNanos() && !saturated) {
        period.reachedEnd();
      }
      nextMark = period.nextMark(now);
    }
    if (saturated || now == period.endNanos()) {
      end(meters);
    }
  }

  /** Begins a phase at the time of the reading last taken. */
  void shifted(MachineMeters meters, Scenario scenario) {
    timeline.mark(meters);
    shiftTimes.add(now);
    probes.restart(now);
    backlog = new BacklogWatch(scenario);
  }

  /** Ends the run at the time of the reading last taken. */
  void end(MachineMeters meters) {
    timeline.mark(meters);
    saturated |= backlog.grew(lastPhase());
    ended = true;
  }

  RunResult result(long fingerprint, List<RequestTimes> requests, Telemetry telemetry) {
    long start = measuredFrom();
    List<MeasuredInterval> phases = new ArrayList<>();
    long from = start;
    for (long shift : shiftTimes) {
      if (shift > from) {
        phases.add(timeline.stretch(from, shift));
        from = shift;
      }
    }
    MeasuredInterval measured = timeline.stretch(start, now);
    phases.add(phases.isEmpty() ? measured : timeline.stretch(from, now));
    List<CumulativeTotals> all = timeline.between(0, now);
    return new RunResult(
        fingerprint,
        saturated,
        period.settled(),
        all.get(all.size() - 1).countsSince(all.get(0)),
        measured,
        phases,
        new TimeSlices(timeline.between(start, now)).nodes(),
        new TimeSlices(all).series(classNames, pageBytes),
        requests,
        telemetry);
  }

  /**
   * A run that overflowed within its warm-up is described whole; a stopped one measured nothing.
   */
  private long measuredFrom() {
    return saturated && now <= period.startNanos() ? 0 : Math.min(now, period.startNanos());
  }

  /**
   * Returns the marks since the warm-up and the last shift, or the later half if neither is known.
   */
  private List<CumulativeTotals> lastPhase() {
    long from = period.startNanos() == Time.NEVER ? now / 2 : period.startNanos();
    if (!shiftTimes.isEmpty()) {
      from = Math.max(from, shiftTimes.get(shiftTimes.size() - 1));
    }
    return from > now ? List.of() : timeline.between(from, now);
  }
}
