package snsim.runner.cluster;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import snsim.control.registry.Policies;
import snsim.kernel.engine.ActorHost;
import snsim.runner.cluster.files.FilePart;
import snsim.runner.cluster.files.Shelf;
import snsim.runner.cluster.member.ClusterSystem;
import snsim.runner.cluster.member.Service;
import snsim.runner.cluster.split.PartitionHost;
import snsim.runner.cluster.split.PartitionRequest;
import snsim.runner.cluster.sweep.WholeRun;
import snsim.runner.run.LocalExecutor;
import snsim.runner.run.LocalSimulations;
import snsim.runner.run.RunExecutor;
import snsim.runner.run.RunPlan;
import snsim.runner.run.RunWatcher;

/** What a worker does for a run: it keeps files, carries out whole runs, and holds partitions. */
final class WorkerService implements Service {
  private final Shelf shelf = new Shelf();
  private final ActorHost actors = new ActorHost();
  private final LocalSimulations simulations = LocalSimulations.using(1);
  private final RunExecutor runs;
  private final PartitionHost partitions;

  WorkerService(ClusterSystem system, Policies policies, int jobs) {
    runs = new LocalExecutor(jobs, simulations, policies, RunWatcher.NONE);
    partitions =
        new PartitionHost(
            new PartitionHost.Means(
                system,
                actors,
                Protocol.TYPES,
                request -> RunPlan.of(shelf.unpack(request), policies)));
  }

  @Override
  public CompletableFuture<?> serve(Object request, Consumer<Object> notices) {
    try {
      if (request instanceof PartitionRequest order) {
        return partitions.serve(order);
      } else if (request instanceof WholeRun run) {
        return runs.submit(shelf.unpack(run.request()), notices::accept);
      }
      shelf.put((FilePart) request);
      return CompletableFuture.completedFuture(true);
    } catch (RuntimeException | OutOfMemoryError e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  @Override
  public void close() {
    runs.close();
    simulations.close();
    actors.close();
  }
}
