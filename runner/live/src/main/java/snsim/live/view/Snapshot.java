package snsim.live.view;

import java.util.List;
import snsim.control.protocol.PlacementDecision;
import snsim.experiment.run.WorkerLoad;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.kernel.Time;
import snsim.kernel.engine.RunReading;

/**
 * What a served run shows until the next snapshot. It is immutable, and is turned into text only
 * when someone asks, on the server's threads.
 *
 * @param before the run at the previous snapshot, from which recent rates are measured
 * @param history the totals since time 0 at up to a few hundred times, the present last
 * @param decisions newest first
 */
public record Snapshot(
    List<String> classNames,
    RunSample before,
    RunSample now,
    List<IntervalTotals> history,
    List<PlacementDecision> decisions,
    List<WorkerLoad> workers) {
  /**
   * The run at one moment.
   *
   * @param totals since time 0
   */
  public record RunSample(
      long wallNanos, RunReading reading, MachineMeters meters, IntervalTotals totals) {}

  /** Returns the messages delivered lately in a second of wall time; NaN at the start. */
  public double eventsPerSecond() {
    return (now.reading().events() - before.reading().events()) / wallSeconds();
  }

  /** Returns the simulated seconds lately in a second of wall time; NaN at the start. */
  public double speed() {
    return Time.seconds(simulatedNanos()) / wallSeconds();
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
