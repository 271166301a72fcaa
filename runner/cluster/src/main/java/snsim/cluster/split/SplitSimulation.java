package snsim.cluster.split;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.cluster.member.WorkerLost;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.Simulation;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.Portable;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeAnswers;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;
import snsim.kernel.engine.SimulationFailure;

/**
 * A run whose partitions are on workers. It needs no checkpoint, because a run is deterministic.
 * When a worker is lost, the remaining workers repeat the run from time 0, and the caller sees only
 * a step that took longer.
 */
final class SplitSimulation implements Simulation {
  /**
   * A shift or a reading, which a repeat of the run must do again at the same time.
   *
   * @param shift the request whose shift was broadcast; null for a reading, which empties the
   *     nodes' lists of notes
   */
  private record ReplayableStep(long timeNanos, @Nullable RunRequest shift) {}

  private final SplitSimulations source;
  private final RunRequest request;
  private final Partitioning partitioning;
  private final Consumer<String> log;
  private final List<ReplayableStep> history = new ArrayList<>();
  private SplitAttempt attempt;
  private long nowNanos;
  private @Nullable StepReading lastStep;
  private int losses;
  private boolean ready;

  SplitSimulation(
      SplitSimulations source,
      RunRequest request,
      Partitioning partitioning,
      Consumer<String> log) {
    this.source = source;
    this.request = request;
    this.partitioning = partitioning;
    this.log = log;
    this.attempt = source.newAttempt();
  }

  @Override
  public void advanceTo(long timeNanos) {
    despiteLosses(() -> attempt.advanceTo(timeNanos));
    nowNanos = timeNanos;
  }

  @Override
  public StepReading advanceAndRead(long timeNanos) {
    despiteLosses(() -> lastStep = attempt.advanceAndRead(timeNanos));
    nowNanos = timeNanos;
    history.add(new ReplayableStep(nowNanos, null));
    source.warnIfSlower(attempt, false);
    return requireNonNull(lastStep);
  }

  @Override
  public void shift(RunPlan plan) {
    despiteLosses(() -> attempt.shift(plan.request(), nowNanos));
    history.add(new ReplayableStep(nowNanos, plan.request()));
  }

  @Override
  public RunReading read() {
    return advanceAndRead(nowNanos).reading();
  }

  @Override
  public NodeAnswers ask(Portable question) {
    List<NodeAnswers> answers = new ArrayList<>();
    despiteLosses(() -> answers.add(attempt.askNodes(question, nowNanos)));
    return answers.get(0);
  }

  @Override
  public List<WorkerLoad> workers() {
    return attempt.loads();
  }

  @Override
  public void close() {
    source.warnIfSlower(attempt, true);
    attempt.close();
  }

  private void despiteLosses(Runnable step) {
    while (true) {
      try {
        if (!ready) {
          catchUp();
          ready = true;
        }
        step.run();
        return;
      } catch (WorkerLost loss) {
        loss.giveUpAt(++losses);
        SplitAttempt next = source.newAttempt();
        attempt.close();
        attempt = next;
        ready = false;
        log.accept(
            "repeating the run's first %s s on %d worker(s)"
                .formatted(Time.seconds(nowNanos), attempt.loads().size()));
      }
    }
  }

  private void catchUp() {
    attempt.prepare(request, partitioning);
    long fingerprint = 0;
    for (ReplayableStep step : history) {
      RunRequest shift = step.shift();
      if (shift != null) {
        attempt.advanceTo(step.timeNanos());
        attempt.shift(shift, step.timeNanos());
      } else {
        fingerprint = attempt.advanceAndRead(step.timeNanos()).reading().fingerprint();
      }
    }
    attempt.advanceTo(nowNanos);
    if (lastStep != null && fingerprint != lastStep.reading().fingerprint()) {
      throw new SimulationFailure(
          "after the loss of a worker, the run did not repeat itself; a plug-in policy may depend"
              + " on something other than its view",
          null);
    }
  }
}
