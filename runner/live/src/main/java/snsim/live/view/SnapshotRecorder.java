package snsim.live.view;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.PlacementDecision;
import snsim.experiment.run.RunWatcher;
import snsim.experiment.totals.IntervalTotals;
import snsim.experiment.totals.MachineMeters;
import snsim.experiment.totals.NodeCapacities;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.live.view.Snapshot.RunSample;
import snsim.workload.scenario.Scenario;

/**
 * Follows a run's readings on the run's thread, and keeps a bounded record of them for the server.
 */
public final class SnapshotRecorder {
  private static final long SNAPSHOT_WALL_NANOS = 250 * Time.MILLISECOND;
  private static final int MOST_SLICES = 400;
  private static final int MOST_DECISIONS = 50;

  private final Scenario scenario;
  private final NodeCapacities capacities;

  private final Deque<PlacementDecision> decisions = new ArrayDeque<>();
  private List<IntervalTotals> history = new ArrayList<>();
  private long snapshots;
  private long snapshotsPerSlice = 1;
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
    if (last == null || System.nanoTime() - last.now().wallNanos() >= SNAPSHOT_WALL_NANOS) {
      renew(run);
    }
  }

  /** Brings the snapshot up to the reading last recorded. */
  public void renew(RunWatcher.PausedRun run) {
    Snapshot last = latest;
    if (last != null && last.now().reading().timeNanos() == run.reading().timeNanos()) {
      return;
    }
    MachineMeters meters = MachineMeters.of(run.reading());

    RunSample now =
        new RunSample(
            System.nanoTime(), run.reading(), meters, meters.totals(scenario, capacities));
    List<IntervalTotals> shown = Stream.concat(history.stream(), Stream.of(now.totals())).toList();
    RunSample before = last == null ? now : last.now();
    List<String> classNames = run.plan().point().scenarioAt(run.reading().timeNanos()).classNames();
    latest = new Snapshot(classNames, before, now, shown, List.copyOf(decisions), run.workers());
    if (snapshots++ % snapshotsPerSlice == 0) {
      keep(now.totals());
    }
  }

  /** The totals are cumulative, so dropping every second one merges the slices in pairs. */
  private void keep(IntervalTotals totals) {
    history.add(totals);
    if (history.size() > MOST_SLICES) {
      history =
          IntStream.iterate(0, i -> i < history.size(), i -> i + 2)
              .mapToObj(history::get)
              .collect(Collectors.toCollection(ArrayList::new));
      snapshotsPerSlice *= 2;
    }
  }
}
