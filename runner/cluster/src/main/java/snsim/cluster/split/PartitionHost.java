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

  private final WorkerResources resources;
  private final Map<Long, ActorRef<PartitionActor.Command>> partitions = new HashMap<>();

  /** Starts with no partition. */
  public PartitionHost(WorkerResources resources) {
    this.resources = resources;
  }

  /** Passes a command on to its partition. The first command creates the partition. */
  public CompletableFuture<Object> serve(PartitionRequest request) {
    ActorRef<PartitionActor.Command> partition =
        partitions.computeIfAbsent(
            request.id(),
            id ->
                resources.system.spawnPinned(PartitionActor.create(resources), "partition-" + id));
    if (request.command() instanceof PartitionRequest.Discard) {
      partitions.remove(request.id());
      partition.tell(new PartitionActor.StopPartition());
      return CompletableFuture.completedFuture(true);
    }
    CompletableFuture<Object> reply = new CompletableFuture<>();
    partition.tell(new PartitionActor.FromRun(request.command(), reply));
    return reply;
  }
}
