package snsim.cluster.split;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.apache.pekko.actor.Cancellable;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.jspecify.annotations.Nullable;
import snsim.cluster.split.PartitionRequest.Advance;
import snsim.cluster.split.PartitionRequest.ApplyShift;
import snsim.cluster.split.PartitionRequest.BuildNodes;
import snsim.cluster.split.PartitionRequest.Connect;
import snsim.cluster.split.PartitionRequest.LinkBroken;
import snsim.cluster.split.PartitionRequest.PartitionCommand;
import snsim.cluster.split.PartitionRequest.Reached;
import snsim.cluster.split.PartitionRequest.TakeReading;
import snsim.cluster.wire.CheckedLink;
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.Packet;
import snsim.kernel.Model;
import snsim.kernel.engine.Partition;

/**
 * Holds one partition on a worker. The partition runs a window as soon as the last peer's batch
 * arrives, in the handler of that batch, so that no further thread has to be woken.
 */
final class PartitionActor extends AbstractBehavior<PartitionActor.Command> {
  sealed interface Command {}

  /** A command from the run, which waits for each reply before it sends the next command. */
  record FromRun(PartitionCommand command, CompletableFuture<Object> reply) implements Command {}

  record StopPartition() implements Command {}

  private record PacketArrived(Packet packet) implements Command {}

  private record HeartbeatDue() implements Command {}

  private final PartitionHost.WorkerResources resources;
  private CompletableFuture<Object> reply = new CompletableFuture<>();
  private boolean advancing;
  private int index;
  private @Nullable Partition partition;
  private @Nullable WindowExchange exchange;
  private @Nullable PeerLinks peers;
  private @Nullable Cancellable beats;

  private PartitionActor(ActorContext<Command> context, PartitionHost.WorkerResources resources) {
    super(context);
    this.resources = resources;
  }

  static Behavior<Command> create(PartitionHost.WorkerResources resources) {
    return Behaviors.setup(context -> new PartitionActor(context, resources));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(PacketArrived.class, arrived -> guarded(() -> onPacket(arrived.packet())))
        .onMessage(FromRun.class, fromRun -> guarded(() -> onCommand(fromRun)))
        .onMessage(HeartbeatDue.class, tick -> guarded(this::onTick))
        .onMessage(StopPartition.class, stop -> Behaviors.stopped())
        .onAnyMessage(other -> guarded(() -> unhandled(other)))
        .onSignal(PostStop.class, stop -> onStop())
        .build();
  }

  /**
   * Runs a handler. If it throws, the current command fails, and the run then discards this
   * partition.
   */
  private Behavior<Command> guarded(Runnable handler) {
    try {
      handler.run();
      return this;
    } catch (RuntimeException | Error e) {
      reply.completeExceptionally(e);
      advancing = false;
      return this;
    }
  }

  private void onCommand(FromRun fromRun) {
    reply = fromRun.reply();
    PartitionCommand command = fromRun.command();
    if (command instanceof BuildNodes prepare) {
      reply.complete(prepare(prepare));
    } else if (command instanceof Connect connect) {
      connect(connect);
      reply.complete(true);
    } else if (command instanceof Advance advance) {
      advancing = true;
      replyIfAdvanceEnded(requireNonNull(exchange).advanceTo(advance.goalNanos()));
    } else if (command instanceof ApplyShift shift) {
      long now = shift.nowNanos();
      requireNonNull(partition)
          .runner()
          .broadcast(now, resources.plans().apply(shift.request()).shiftAt(now));
      reply.complete(true);
    } else if (command instanceof TakeReading read) {
      reply.complete(requireNonNull(partition).read(read.nowNanos()));
    } else {
      unhandled(command);
    }
  }

  private static void unhandled(Object message) {
    throw new IllegalStateException("a partition has no case for " + message);
  }

  private String prepare(BuildNodes command) {
    Model model = resources.plans().apply(command.request()).model();
    index = command.index();
    partition = new Partition(resources.actors(), model, command.partitioning(), index);
    WindowExchange.BatchSender post = (peer, batch) -> requireNonNull(peers).send(peer, batch);
    exchange =
        new WindowExchange(
            partition, command.partitioning(), index, new Codec(resources.types()), post);
    return resources.system().pathOf(getContext().messageAdapter(Packet.class, PacketArrived::new));
  }

  private void connect(Connect command) {
    PeerLinks connected =
        new PeerLinks(index, command.paths().stream().map(resources.system()::find).toList());
    ActorRef<Command> self = getContext().getSelf();
    // Another thread sends the pulses, so that peers do not take a long window for a dead worker.
    Runnable beat =
        () -> {
          connected.pulse();
          self.tell(new HeartbeatDue());
        };
    peers = connected;
    beats =
        getContext()
            .getSystem()
            .scheduler()
            .scheduleWithFixedDelay(
                Duration.ZERO, CheckedLink.BEAT, beat, getContext().getSystem().executionContext());
  }

  private void onPacket(Packet packet) {
    // Before the command to connect, only pulses can arrive.
    if (peers != null) {
      byte[] batch = peers.receive(packet);
      replyIfAdvanceEnded(
          batch != null && requireNonNull(exchange).receive((int) packet.from(), batch));
    }
  }

  private void onTick() {
    requireNonNull(peers).tick();
    replyIfAdvanceEnded(false);
  }

  private void replyIfAdvanceEnded(boolean reached) {
    PeerLinks links = requireNonNull(peers);
    LinkBroken broken = links.broken();
    if (advancing && (reached || broken != null)) {
      advancing = false;
      long work = requireNonNull(exchange).workNanos();
      reply.complete(broken != null ? broken : new Reached(work, links.bytesSent()));
    }
  }

  private Behavior<Command> onStop() {
    reply.completeExceptionally(new IllegalStateException("the partition has been discarded"));
    if (beats != null) {
      beats.cancel();
    }
    if (partition != null) {
      partition.close();
    }
    return this;
  }
}
