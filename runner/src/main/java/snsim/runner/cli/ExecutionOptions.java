package snsim.runner.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import snsim.runner.run.LocalExecutor;
import snsim.runner.run.LocalSimulations;
import snsim.runner.run.Parallelism;
import snsim.runner.run.RunExecutor;
import snsim.runner.run.RunWatcher;

/** The options that say where runs are carried out. None of them changes a result. */
public final class ExecutionOptions {
  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = Count.class,
      description = "Runs N sweep points or replications at a time. Default: one for each core.")
  private @Nullable Integer jobs;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      converter = Count.class,
      description = "Splits each run over N partitions. Default: whatever is fastest.")
  private @Nullable Integer partitions;

  /** Starts the executor for a number of runs, lends it to a task, and stops it again. */
  public <T> T withExecutor(
      int runs, PluginOptions plugins, RunWatcher watcher, Function<RunExecutor, T> task) {
    Parallelism parallelism = new Parallelism(jobs, partitions);
    try (LocalSimulations simulations = parallelism.simulationsFor(runs);
        RunExecutor executor =
            new LocalExecutor(
                parallelism.jobsFor(runs), simulations, plugins.policies(), watcher)) {
      return task.apply(executor);
    }
  }
}
