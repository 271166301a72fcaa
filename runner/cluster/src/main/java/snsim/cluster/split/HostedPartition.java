package snsim.cluster.split;

import static java.util.Objects.requireNonNull;

import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import snsim.cluster.channel.LinkFailure;
import snsim.cluster.channel.PartitionLinks;
import snsim.cluster.files.ShippedRequest;
import snsim.cluster.member.NamedEndpoint;
import snsim.cluster.split.PartitionRequest.Advance;
import snsim.cluster.split.PartitionRequest.ApplyShift;
import snsim.cluster.split.PartitionRequest.BuildNodes;
import snsim.cluster.split.PartitionRequest.Connect;
import snsim.cluster.split.PartitionRequest.CountBytes;
import snsim.cluster.split.PartitionRequest.LinkBroken;
import snsim.cluster.split.PartitionRequest.PartitionCommand;
import snsim.cluster.split.PartitionRequest.Reached;
import snsim.cluster.wire.Codec;
import snsim.experiment.run.RunPlan;
import snsim.kernel.Model;
import snsim.kernel.engine.ModeChoice;
import snsim.kernel.engine.NodeRunner;
import snsim.kernel.engine.Partition;

/**
 * One partition on a worker, with a thread that carries out the run's commands in order. After a
 * command fails, the partition keeps its links until it is discarded, so that its peers do not take
 * a fault of the model for a fault of the network.
 */
final class HostedPartition {
  private static final long TRIAL_NANOS = 10_000_000;

  private final PartitionHost.WorkerResources resources;
  private final ExecutorService thread = Executors.newSingleThreadExecutor(HostedPartition::daemon);
  private volatile boolean discarded;
  private volatile @Nullable PartitionLinks links;
  private @Nullable Partition partition;
  private @Nullable WindowExchange exchange;
  private @Nullable RunPlan plan;
  private long wallNanos;

  HostedPartition(PartitionHost.WorkerResources resources) {
    this.resources = resources;
  }

  CompletableFuture<Object> serve(PartitionCommand command) {
    if (command instanceof CountBytes) {
      return CompletableFuture.completedFuture(requireNonNull(links).counts());
    }
    return CompletableFuture.supplyAsync(() -> carryOut(command), thread);
  }

  /** Ends the partition at its next exchange, or while it waits for a peer. */
  void discard() {
    discarded = true;
    thread.execute(this::release);
    thread.shutdown();
  }

  private Object carryOut(PartitionCommand command) {
    try {
      if (command instanceof BuildNodes build) {
        return build(build);
      } else if (command instanceof Connect connect) {
        requireNonNull(links)
            .connect(connect.workers().stream().map(NamedEndpoint::unresolved).toList());
        return advance(
            new Advance(0, false)); // This delivers what the nodes' constructors have sent.
      } else if (command instanceof Advance advance) {
        return advance(advance);
      } else if (command instanceof PartitionRequest.AskNodes ask) {
        return requireNonNull(partition).ask(ask.nowNanos(), ask.question());
      } else if (command instanceof ApplyShift shift) {
        long now = shift.nowNanos();
        runner().broadcast(now, planOf(shift.request()).shiftAt(now));
        return advance(new Advance(now, false));
      }
      throw new IllegalStateException("a partition has no case for " + command);
    } catch (LinkFailure e) {
      return new LinkBroken(e.peer(), String.valueOf(e.getMessage()));
    }
  }

  private NamedEndpoint build(BuildNodes command) {
    Model model = planOf(command.request()).model();
    int index = command.index();
    partition = new Partition(resources.actors(), model, command.partitioning(), index);
    PartitionLinks own =
        new PartitionLinks(
            resources.port(),
            UUID.fromString(command.secret()),
            index,
            command.partitioning().partitions(),
            () -> discarded);
    links = own;
    Codec codec = new Codec(resources.types());
    // A message sent at the end of a wide fixed window is due in the next, so little can overlap.
    boolean wide = model.windowNanos() >= 2 * model.lookaheadNanos();
    int modes = command.partitioning().partitions() > 1 && !wide ? 2 : 1;
    ModeChoice choice = new ModeChoice(modes, TRIAL_NANOS, TRIAL_NANOS);
    exchange = new WindowExchange(runner(), command.partitioning(), index, codec, own, choice);
    return resources.address();
  }

  /** Each step of a ramp is a shift, so a scenario is read again only if it has changed. */
  private RunPlan planOf(ShippedRequest request) {
    if (plan == null || !plan.request().scenario().equals(request.scenario())) {
      plan = resources.plans().apply(request);
    }
    return plan;
  }

  private Reached advance(Advance command) {
    long start = System.nanoTime();
    requireNonNull(exchange).advanceTo(command.goalNanos());
    wallNanos += System.nanoTime() - start;
    return new Reached(
        wallNanos,
        wallNanos - runner().waitingNanos(),
        requireNonNull(links).bytesSent(),
        command.read() ? requireNonNull(partition).read(command.goalNanos()) : null);
  }

  private NodeRunner runner() {
    return requireNonNull(partition).runner();
  }

  private void release() {
    PartitionLinks own = links;
    if (own != null) {
      own.close();
    }
    if (partition != null) {
      partition.close();
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "snsim-partition");
    thread.setDaemon(true);
    return thread;
  }
}
