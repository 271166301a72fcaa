package snsim.experiment.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import snsim.control.registry.Policies;

/** Drives runs from this JVM's threads, wherever the factory puts their nodes. */
public final class LocalExecutor implements RunExecutor {
  private static final long CLOSE_SECONDS = 10;

  private final ExecutorService threads;
  private final SimulationFactory simulations;
  private final Policies policies;
  private final RunWatcher watcher;

  /** Runs up to {@code jobs} runs at a time, and shows each to the watcher. */
  public LocalExecutor(
      int jobs, SimulationFactory simulations, Policies policies, RunWatcher watcher) {
    this.threads = Executors.newFixedThreadPool(jobs, LocalExecutor::daemon);
    this.simulations = simulations;
    this.policies = policies;
    this.watcher = watcher;
  }

  @Override
  public CompletableFuture<RunResult> submit(RunRequest request, Consumer<RunProgress> progress) {
    RunWatcher reporting = run -> progress.accept(run.progress());
    return CompletableFuture.supplyAsync(
        () -> RunDriver.run(RunPlan.of(request, policies), simulations, reporting.andThen(watcher)),
        threads);
  }

  @Override
  public Policies policies() {
    return policies;
  }

  @Override
  public int workers() {
    return simulations.workersUsed();
  }

  @Override
  public void close() {
    threads.shutdownNow();
    try {
      threads.awaitTermination(CLOSE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "snsim-run");
    thread.setDaemon(true);
    return thread;
  }
}
