package snsim.experiment.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import snsim.kernel.Time;
import snsim.kernel.engine.Reading;
import snsim.node.meter.Counter;
import snsim.workload.scenario.Scenario;

/**
 * Turns a run's readings into its result. It names the times at which it must see the run; any
 * further readings change nothing.
 */
final class Measurement {
  private final List<String> classNames;
  private final long pageBytes;
  private final Timeline timeline;
  private final MeasuredPeriod period;
  private final Probes probes = new Probes();
  private final List<Long> shiftTimes = new ArrayList<>();
  private Backlog backlog;
  private long nextMark;
  private long now;
  private boolean saturated;
  private boolean ended;

  Measurement(Scenario scenario) {
    classNames = scenario.classNames();
    pageBytes = scenario.machine().pageSizeBytes();
    timeline = new Timeline(classNames.size());
    period = new MeasuredPeriod(scenario.run(), timeline);
    backlog = new Backlog(scenario);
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
  void take(Reading reading, MachineMeters meters, boolean mayRecover) {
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
    backlog = new Backlog(scenario);
  }

  /** Ends the run at the time of the reading last taken. */
  void end(MachineMeters meters) {
    timeline.mark(meters);
    saturated |= backlog.grew(lastPhase());
    ended = true;
  }

  RunResult result(long fingerprint, List<RequestTimes> requests, Telemetry telemetry) {
    long start = measuredFrom();
    List<Stretch> phases = new ArrayList<>();
    long from = start;
    for (long shift : shiftTimes) {
      if (shift > from) {
        phases.add(timeline.stretch(from, shift));
        from = shift;
      }
    }
    Stretch measured = timeline.stretch(start, now);
    phases.add(phases.isEmpty() ? measured : timeline.stretch(from, now));
    List<Mark> all = timeline.between(0, now);
    return new RunResult(
        fingerprint,
        saturated,
        period.settled(),
        all.get(all.size() - 1).countsSince(all.get(0)),
        measured,
        phases,
        new Slices(timeline.between(start, now)).nodes(),
        new Slices(all).series(classNames, pageBytes),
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
  private List<Mark> lastPhase() {
    long from = period.startNanos() == Time.NEVER ? now / 2 : period.startNanos();
    if (!shiftTimes.isEmpty()) {
      from = Math.max(from, shiftTimes.get(shiftTimes.size() - 1));
    }
    return from > now ? List.of() : timeline.between(from, now);
  }
}
