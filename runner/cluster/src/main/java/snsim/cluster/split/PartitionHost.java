package snsim.cluster.split;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.apache.pekko.actor.typed.ActorRef;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.member.ClusterSystem;
import snsim.cluster.wire.WireTypes;
import snsim.experiment.run.RunPlan;
import snsim.kernel.engine.ActorHost;

/** The partitions on one worker, each an actor with a thread. They end with the actor system. */
public final class PartitionHost {
  /** What a partition needs of its worker. */
  public record WorkerResources(
      ClusterSystem system,
      ActorHost actors,
      WireTypes types,
      Function<ShippedRequest, RunPlan> plans) {}

  private final WorkerResources means;
  private final Map<Long, ActorRef<PartitionActor.Command>> partitions = new HashMap<>();

  /** Starts with no partition. */
  public PartitionHost(WorkerResources means) {
    this.means = means;
  }

  /** Passes an order on to its partition, which the first order creates. */
  public CompletableFuture<Object> serve(PartitionRequest request) {
    ActorRef<PartitionActor.Command> partition =
        partitions.computeIfAbsent(
            request.id(),
            id -> means.system().spawnPinned(PartitionActor.create(means), "partition-" + id));
    if (request.order() instanceof PartitionRequest.Discard) {
      partitions.remove(request.id());
      partition.tell(new PartitionActor.StopPartition());
      return CompletableFuture.completedFuture(true);
    }
    CompletableFuture<Object> reply = new CompletableFuture<>();
    partition.tell(new PartitionActor.Obey(request.order(), reply));
    return reply;
  }
}
