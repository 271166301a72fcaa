package snsim.experiment;

import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import snsim.control.registry.PolicyFailure;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunRequest;
import snsim.experiment.run.RunResult;
import snsim.experiment.run.Telemetry;
import snsim.kernel.Time;
import snsim.kernel.engine.SimulationFailure;

/** Hands runs to an executor unless they are saved already, and saves each as it ends. */
final class RunQueue {
  private final RunExecutor executor;
  private final RunStore store;
  private final StudyProgress progress;
  private Telemetry total = Telemetry.NONE;
  private long firstStart = Long.MAX_VALUE;
  private long lastEnd = Long.MIN_VALUE;

  /** A run that has been queued. */
  @FunctionalInterface
  interface QueuedRun {
    /**
     * Waits for the result.
     *
     * @throws SimulationFailure if the run failed
     * @throws java.io.UncheckedIOException if it could not be saved
     * @throws CancellationException if the waiting thread is interrupted
     */
    RunResult await();
  }

  RunQueue(RunExecutor executor, RunStore store, StudyProgress progress) {
    this.executor = executor;
    this.store = store;
    this.progress = progress;
  }

  QueuedRun add(RunRequest request) {
    if (!store.has(request)) {
      return submit(request);
    }
    progress.resumed();
    return () -> store.load(request).orElseGet(() -> repeatDamaged(request));
  }

  private RunResult repeatDamaged(RunRequest request) {
    progress.repeatResumed();
    return submit(request).await();
  }

  synchronized ExecutionFacts execution() {
    StudyProgress.ProgressSnapshot end = progress.snapshot();
    double wallSeconds = firstStart > lastEnd ? 0 : Time.seconds(lastEnd - firstStart);
    return new ExecutionFacts(wallSeconds, end.runs(), end.resumed(), executor.workers(), total);
  }

  private QueuedRun submit(RunRequest request) {
    Object run = new Object();
    CompletableFuture<RunResult> saved =
        executor
            .submit(request, now -> progress.update(run, now))
            .thenApply(
                result -> {
                  count(result.telemetry());
                  store.save(request, result);
                  return result;
                })
            .whenComplete((result, failure) -> progress.finished(run));
    return () -> await(saved);
  }

  private synchronized void count(Telemetry telemetry) {
    lastEnd = System.nanoTime();
    firstStart = Math.min(firstStart, lastEnd - telemetry.wallNanos());
    total = total.plus(telemetry);
  }

  private static RunResult await(CompletableFuture<RunResult> run) {
    try {
      return run.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the study was interrupted");
    } catch (ExecutionException e) {
      throw explain(Objects.requireNonNullElse(e.getCause(), e));
    }
  }

  private static RuntimeException explain(Throwable cause) {
    if (cause instanceof SimulationFailure || cause instanceof UncheckedIOException) {
      return (RuntimeException) cause;
    }
    if (cause instanceof OutOfMemoryError) {
      return new SimulationFailure(
          "out of memory; give Java a larger heap, or run fewer --jobs", cause);
    }
    return new SimulationFailure(
        cause instanceof PolicyFailure ? String.valueOf(cause.getMessage()) : cause.toString(),
        cause);
  }
}
