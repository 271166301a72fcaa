package snsim.experiment.run;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import snsim.kernel.engine.Threading;

/**
 * How this JVM's cores are used. Separate runs need no synchronization, so they get the cores
 * first. Only the cores left over are used to split each run into partitions.
 *
 * @param jobs how many runs go on at a time; null for as many as is fastest
 * @param partitions of each run; null for as many as is fastest
 */
public record Parallelism(@Nullable Integer jobs, @Nullable Integer partitions) {
  /** Returns how many of a study's runs go on at a time. */
  public int jobsFor(int runs) {
    int fitting = Math.max(1, cores() / Objects.requireNonNullElse(partitions, 1));
    return Math.max(1, Math.min(runs, Objects.requireNonNullElse(jobs, fitting)));
  }

  /** Starts the factory that builds the nodes of a study's runs. */
  public LocalSimulations simulationsFor(int runs) {
    return partitions == null
        ? LocalSimulations.using(cores() / jobsFor(runs))
        : LocalSimulations.split(partitions, Threading.FASTEST);
  }

  private static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }
}
