package snsim.cluster.split;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import snsim.cluster.channel.WorkerPort;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.member.NamedEndpoint;
import snsim.cluster.wire.WireTypes;
import snsim.experiment.run.RunPlan;
import snsim.kernel.engine.ActorHost;

/** The partitions on one worker. */
public final class PartitionHost implements AutoCloseable {
  /**
   * What a partition needs of its worker.
   *
   * @param address where other workers reach the port
   */
  public record WorkerResources(
      WorkerPort port,
      NamedEndpoint address,
      ActorHost actors,
      WireTypes types,
      Function<ShippedRequest, RunPlan> plans) {}

  private final WorkerResources resources;
  private final Map<Long, HostedPartition> partitions = new HashMap<>();

  /** Starts with no partition. */
  public PartitionHost(WorkerResources resources) {
    this.resources = resources;
  }

  /** Passes a command on to its partition. The first command creates the partition. */
  public synchronized CompletableFuture<Object> serve(PartitionRequest request) {
    HostedPartition partition =
        partitions.computeIfAbsent(request.id(), id -> new HostedPartition(resources));
    if (request.command() instanceof PartitionRequest.Discard) {
      partitions.remove(request.id());
      partition.discard();
      return CompletableFuture.completedFuture(true);
    }
    return partition.serve(request.command());
  }

  @Override
  public synchronized void close() {
    partitions.values().forEach(HostedPartition::discard);
    partitions.clear();
  }
}
