package snsim.live.view;

import java.util.List;
import snsim.control.protocol.PlacementDecision;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.WorkerLoad;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.kernel.engine.RunReading;
import snsim.workload.scenario.Scenario;

/**
 * What a served run shows until the next snapshot. It is immutable, and is turned into text only
 * when someone asks, on the server's threads.
 *
 * @param before the run at the previous snapshot, from which recent rates are measured
 * @param history the totals since time 0 at up to a few hundred times, the present last
 * @param decisions newest first
 */
public record Snapshot(
    RunPlan plan,
    RecentWindow window,
    RunSample before,
    RunSample now,
    List<SliceEdge> history,
    List<PlacementDecision> decisions,
    List<WorkerLoad> workers) {
  /**
   * The run at one moment.
   *
   * @param totals since time 0
   */
  public record RunSample(
      long wallNanos, RunReading reading, MachineMeters meters, IntervalTotals totals) {
    long timeNanos() {
      return reading.timeNanos();
    }
  }

  /** Returns the messages delivered lately in a second of wall time; NaN at the start. */
  public double eventsPerSecond() {
    return (now.reading().events() - before.reading().events()) / wallSeconds();
  }

  /** Returns the simulated seconds lately in a second of wall time; NaN at the start. */
  public double speed() {
    return Time.seconds(simulatedNanos()) / wallSeconds();
  }

  Snapshot with(RecentWindow later) {
    return new Snapshot(plan, later, before, now, history, decisions, workers);
  }

  /** Returns what holds at the snapshot's time. */
  Scenario scenario() {
    return plan.point().scenarioAt(now.reading().timeNanos());
  }

  List<String> classNames() {
    return scenario().classNames();
  }

  /** Whether a shift starts in a time that includes its start but not its end. */
  static boolean shiftsBetween(RunPlan plan, long fromNanos, long toNanos) {
    return plan.shifts().stream()
        .anyMatch(shift -> shift.atNanos() >= fromNanos && shift.atNanos() < toNanos);
  }

  double timeSeconds() {
    return Time.seconds(now.reading().timeNanos());
  }

  long simulatedNanos() {
    return now.reading().timeNanos() - before.reading().timeNanos();
  }

  double wallSeconds() {
    return Time.seconds(now.wallNanos() - before.wallNanos());
  }
}
