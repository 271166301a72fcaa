package snsim.cluster.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import snsim.cluster.member.WorkerLost;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.Simulation;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.Time;
import snsim.kernel.engine.Partitioning;
import snsim.kernel.engine.RunReading;
import snsim.kernel.engine.SimulationFailure;

/**
 * A run whose partitions are on workers. It keeps no checkpoint: a run is deterministic, so after a
 * loss a new crew repeats it from time 0, and the caller sees only a step that took longer.
 */
final class SplitSimulation implements Simulation {
  /**
   * Something that was done to the run at one time.
   *
   * @param shift the request whose shift was broadcast; null for a reading, which takes away notes
   */
  private record ReplayableStep(long timeNanos, @Nullable RunRequest shift) {}

  private final SplitSimulations source;
  private final RunRequest request;
  private final Partitioning partitioning;
  private final Consumer<String> log;
  private final List<ReplayableStep> history = new ArrayList<>();
  private SplitAttempt crew;
  private long nowNanos;
  private long lastFingerprint;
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
    this.crew = source.hire();
  }

  @Override
  public void advanceTo(long timeNanos) {
    despiteLosses(
        workers -> {
          workers.advanceTo(timeNanos);
          return true;
        });
    nowNanos = timeNanos;
    source.judgeSpeed(crew, false);
  }

  @Override
  public void shift(RunPlan plan) {
    despiteLosses(
        workers -> {
          workers.shift(plan.request(), nowNanos);
          return true;
        });
    history.add(new ReplayableStep(nowNanos, plan.request()));
  }

  @Override
  public RunReading read() {
    RunReading reading = despiteLosses(workers -> workers.read(nowNanos));
    history.add(new ReplayableStep(nowNanos, null));
    lastFingerprint = reading.fingerprint();
    return reading;
  }

  @Override
  public List<WorkerLoad> workers() {
    return crew.loads();
  }

  @Override
  public void close() {
    source.judgeSpeed(crew, true);
    crew.close();
  }

  private <R> R despiteLosses(Function<SplitAttempt, R> step) {
    while (true) {
      try {
        if (!ready) {
          catchUp();
          ready = true;
        }
        return step.apply(crew);
      } catch (WorkerLost loss) {
        loss.giveUpAt(++losses);
        SplitAttempt next = source.hire();
        crew.close();
        crew = next;
        ready = false;
        log.accept(
            "repeating the run's first %s s on %d worker(s)"
                .formatted(Time.seconds(nowNanos), crew.loads().size()));
      }
    }
  }

  private void catchUp() {
    crew.prepare(request, partitioning);
    long fingerprint = 0;
    for (ReplayableStep deed : history) {
      advanceAgain(deed.timeNanos());
      RunRequest shift = deed.shift();
      if (shift != null) {
        crew.shift(shift, deed.timeNanos());
      } else {
        fingerprint = crew.read(deed.timeNanos()).fingerprint();
      }
    }
    advanceAgain(nowNanos);
    if (fingerprint != lastFingerprint) {
      throw new SimulationFailure(
          "after the loss of a worker, the run did not repeat itself; a plug-in policy may depend"
              + " on something other than its view",
          null);
    }
  }

  private void advanceAgain(long timeNanos) {
    if (timeNanos > 0) {
      crew.advanceTo(timeNanos);
    }
  }
}
