package snsim.experiment.run;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import snsim.control.registry.Policies;
import snsim.kernel.engine.Threading;

/**
 * How this JVM's cores are used. Separate runs need no synchronization, so they get the cores
 * first. Only the cores left over are used to split each run into partitions.
 *
 * @param jobs how many runs go on at a time; null for as many as is fastest
 * @param partitions of each run; null for as many as is fastest
 */
public record Parallelism(@Nullable Integer jobs, @Nullable Integer partitions) {
  /** Starts an executor for a number of runs, lends it to a task, and stops it again. */
  public <T> T withExecutor(
      int runs, Policies policies, RunWatcher watcher, Function<RunExecutor, T> task) {
    int cores = Runtime.getRuntime().availableProcessors();
    int fitting = Math.max(1, cores / Objects.requireNonNullElse(partitions, 1));
    int atOnce = Math.max(1, Math.min(runs, Objects.requireNonNullElse(jobs, fitting)));
    try (LocalSimulations simulations =
            partitions == null
                ? LocalSimulations.using(cores / atOnce)
                : LocalSimulations.split(partitions, Threading.FASTEST);
        RunExecutor executor = new LocalExecutor(atOnce, simulations, policies, watcher)) {
      return task.apply(executor);
    }
  }
}
