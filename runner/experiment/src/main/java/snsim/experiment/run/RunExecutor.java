package snsim.experiment.run;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import snsim.control.registry.Policies;

/** Carries out whole runs, here or elsewhere, as many at a time as it can. */
public interface RunExecutor extends AutoCloseable {
  /**
   * Queues a run. Runs start in the order of their submission.
   *
   * @param progress told now and then, from any thread, how far the run has come
   * @return the result, or a {@link snsim.kernel.engine.SimulationFailure} fit to show to a user
   */
  CompletableFuture<RunResult> submit(RunRequest request, Consumer<RunProgress> progress);

  /** Returns the policies that the runs may name. */
  Policies policies();

  /** Returns the number of worker JVMs that have taken part; 0 if all runs in this one. */
  int workers();

  /** Abandons the runs that have not ended. */
  @Override
  void close();
}
