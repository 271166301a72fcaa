package snsim.cli.command;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import snsim.cluster.ClusterWork;
import snsim.experiment.run.Parallelism;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunWatcher;

/** The options that say where runs are carried out. None of them changes a result. */
final class ExecutionOptions {
  @Option(
      names = "--jobs",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Runs N sweep points or replications at a time. Default: one for each core.")
  private @Nullable Integer jobs;

  @Option(
      names = "--partitions",
      paramLabel = "N",
      converter = CountConverter.class,
      description = "Splits each run over N partitions. Default: whatever is fastest.")
  private @Nullable Integer partitions;

  @Mixin private ClusterOptions cluster = new ClusterOptions();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  /** Starts the executor for a number of runs, lends it to a task, and stops it again. */
  <T> T withExecutor(
      int runs, PluginOptions plugins, RunWatcher watcher, Function<RunExecutor, T> task) {
    if (cluster.wanted()) {
      Consumer<String> log = Objects.requireNonNull(command).commandLine().getErr()::println;
      int parts = Objects.requireNonNullElse(partitions, 1);
      return cluster.withExecutor(
          new ClusterWork(plugins.policies(), plugins.jars(), parts, jobs, watcher, log), task);
    }
    return new Parallelism(jobs, partitions).withExecutor(runs, plugins.policies(), watcher, task);
  }
}
