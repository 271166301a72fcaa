package snsim.live.view;

import java.util.List;
import snsim.control.protocol.PlacementDecision;
import snsim.experiment.run.IntervalTotals;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.Time;

/**
 * What a served run shows until the next snapshot. It is immutable, and is turned into text only
 * when someone asks, on the server's threads.
 */
public final class Snapshot {
  final List<String> classNames;
  final RunSample before;
  final RunSample now;
  final List<IntervalTotals> history;
  final List<PlacementDecision> decisions;
  final List<WorkerLoad> workers;

  Snapshot(
      List<String> classNames,
      RunSample before,
      RunSample now,
      List<IntervalTotals> history,
      List<PlacementDecision> decisions,
      List<WorkerLoad> workers) {
    this.classNames = classNames;
    this.before = before;
    this.now = now;
    this.history = history;
    this.decisions = decisions;
    this.workers = workers;
  }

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
