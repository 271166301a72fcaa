package snsim.cluster;

import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import snsim.cluster.files.FilePart;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.files.WorkerFileCache;
import snsim.cluster.member.ClusterSystem;
import snsim.cluster.member.RunService;
import snsim.cluster.split.PartitionHost;
import snsim.cluster.split.PartitionHost.WorkerResources;
import snsim.cluster.split.PartitionRequest;
import snsim.control.registry.Policies;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.LocalSimulations;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunPlan;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.engine.ActorHost;

/** What a worker does for a run: it keeps files, carries out whole runs, and holds partitions. */
final class WorkerService implements RunService {
  private final WorkerFileCache files = new WorkerFileCache();
  private final ActorHost actors = new ActorHost();
  private final LocalSimulations simulations = LocalSimulations.using(1);
  private final RunExecutor runs;
  private final PartitionHost partitions;

  WorkerService(ClusterSystem system, Policies policies, int jobs) {
    runs = new LocalExecutor(jobs, simulations, policies, RunWatcher.NONE);
    Function<ShippedRequest, RunPlan> plans =
        request -> RunPlan.of(files.unpack(request), policies);
    partitions =
        new PartitionHost(
            new WorkerResources(
                system.workerPort(), system.address(), actors, ClusterProtocol.TYPES, plans));
  }

  @Override
  public CompletableFuture<?> serve(Object request, Consumer<Object> notices) {
    try {
      if (request instanceof PartitionRequest partitionRequest) {
        return partitions.serve(partitionRequest);
      } else if (request instanceof WholeRun run) {
        return runs.submit(files.unpack(run.request()), notices::accept);
      }
      files.put((FilePart) request);
      return CompletableFuture.completedFuture(true);
    } catch (RuntimeException | OutOfMemoryError e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  @Override
  public void close() {
    partitions.close();
    runs.close();
    simulations.close();
    actors.close();
  }
}
