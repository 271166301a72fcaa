package snsim.live.view;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.PlacementDecision;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunWatcher;
import snsim.experiment.totals.MachineMeters;
import snsim.experiment.totals.NodeCapacities;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.live.view.Snapshot.RunSample;
import snsim.node.meter.MeterReading;
import snsim.workload.scenario.Scenario;

/**
 * Follows a run's readings on the run's thread, and keeps a bounded record of them for the server.
 */
public final class SnapshotRecorder {
  private static final long SNAPSHOT_WALL_NANOS = 250 * Time.MILLISECOND;
  private static final long WINDOW_STEP_WALL_NANOS = 900 * Time.MILLISECOND;
  private static final int WINDOW_STEPS = 4;
  private static final int MOST_DECISIONS = 50;

  private final Scenario scenario;
  private final NodeCapacities capacities;

  private final Deque<PlacementDecision> decisions = new ArrayDeque<>();
  private final Deque<RunSample> windowEnds = new ArrayDeque<>();
  private final RunHistory history = new RunHistory();
  private volatile @Nullable Snapshot latest;

  /** Prepares for a run of the given scenario. */
  public SnapshotRecorder(Scenario scenario) {
    this.scenario = scenario;
    capacities = new NodeCapacities(scenario.machine());
  }

  /** Returns the latest snapshot, once the run has started. Any thread may ask. */
  public Optional<Snapshot> latest() {
    return Optional.ofNullable(latest);
  }

  /** Takes in the reading of a step, once, and renews the snapshot if that is due. */
  public void record(RunWatcher.PausedRun run) {
    Scenario present = run.plan().point().scenarioAt(run.reading().timeNanos());
    capacities.follow(present.machine(), MachineMeters.of(run.reading()));
    for (NodeReading node : run.reading().nodes()) {
      if (node.gauge() instanceof MeterReading meters) {
        history.add(meters.ended());
      }
      for (Portable note : node.notes()) {
        if (note instanceof PlacementDecision decision) {
          decisions.addFirst(decision);
        }
      }
    }
    while (decisions.size() > MOST_DECISIONS) {
      decisions.removeLast();
    }
    Snapshot last = latest;
    long now = run.reading().timeNanos();
    if (last == null || Snapshot.shiftsBetween(run.plan(), now, now + 1)) {
      renew(run);
    } else if (System.nanoTime() - last.now().wallNanos() >= SNAPSHOT_WALL_NANOS) {
      take(run, System.nanoTime() - last.window().end.wallNanos() >= WINDOW_STEP_WALL_NANOS);
    }
  }

  /** Brings all of the snapshot up to the reading last recorded. */
  public void renew(RunWatcher.PausedRun run) {
    take(run, true);
  }

  private void take(RunWatcher.PausedRun run, boolean moveWindow) {
    Snapshot last = latest;
    if (last != null && last.now().timeNanos() == run.reading().timeNanos()) {
      if (moveWindow && last.window().end.timeNanos() < last.now().timeNanos()) {
        latest = last.with(windowTo(last.now(), run.plan()));
      }
      return;
    }
    MachineMeters meters = MachineMeters.of(run.reading());
    RunSample now =
        new RunSample(
            System.nanoTime(), run.reading(), meters, meters.totals(scenario, capacities));
    latest =
        new Snapshot(
            run.plan(),
            last == null || moveWindow ? windowTo(now, run.plan()) : last.window(),
            last == null ? now : last.now(),
            now,
            history.extendTo(now.totals()),
            List.copyOf(decisions),
            run.workers());
  }

  /** Returns the window that ends at a sample. It goes back a few steps, but not beyond a shift. */
  private RecentWindow windowTo(RunSample end, RunPlan plan) {
    while (windowEnds.size() > 1
        && (windowEnds.size() > WINDOW_STEPS
            || Snapshot.shiftsBetween(
                plan, windowEnds.getFirst().timeNanos() + 1, end.timeNanos()))) {
      windowEnds.removeFirst();
    }
    windowEnds.addLast(end);
    Scenario inForce = plan.point().scenarioAt(Math.max(0, end.timeNanos() - 1));
    return new RecentWindow(windowEnds.getFirst(), end, inForce);
  }
}
