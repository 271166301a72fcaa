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
import snsim.cluster.split.PartitionRequest.PartitionOrder;
import snsim.cluster.split.PartitionRequest.Reached;
import snsim.cluster.split.PartitionRequest.Severed;
import snsim.cluster.split.PartitionRequest.TakeReading;
import snsim.cluster.wire.CheckedLink;
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.Packet;
import snsim.kernel.Model;
import snsim.kernel.engine.Partition;

/**
 * Holds one partition on a worker. A window runs inside the handler of the last batch that it was
 * waiting for, so an exchange takes no more thread hand-overs than any remote message.
 */
final class PartitionActor extends AbstractBehavior<PartitionActor.Command> {
  sealed interface Command {}

  /** The run gives one order at a time. */
  record Obey(PartitionOrder order, CompletableFuture<Object> reply) implements Command {}

  record StopPartition() implements Command {}

  private record PacketArrived(Packet packet) implements Command {}

  private record HeartbeatDue() implements Command {}

  private final PartitionHost.WorkerResources means;
  private CompletableFuture<Object> reply = new CompletableFuture<>();
  private boolean advancing;
  private int index;
  private @Nullable Partition partition;
  private @Nullable WindowExchange exchange;
  private @Nullable PeerLinks peers;
  private @Nullable Cancellable beats;

  private PartitionActor(ActorContext<Command> context, PartitionHost.WorkerResources means) {
    super(context);
    this.means = means;
  }

  static Behavior<Command> create(PartitionHost.WorkerResources means) {
    return Behaviors.setup(context -> new PartitionActor(context, means));
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(PacketArrived.class, arrived -> guarded(() -> onPacket(arrived.packet())))
        .onMessage(Obey.class, obey -> guarded(() -> onOrder(obey)))
        .onMessage(HeartbeatDue.class, tick -> guarded(this::onTick))
        .onMessage(StopPartition.class, stop -> Behaviors.stopped())
        .onSignal(PostStop.class, stop -> onStop())
        .build();
  }

  /** Whatever the model throws is the answer to the order in hand; the run then discards us. */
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

  private void onOrder(Obey obey) {
    reply = obey.reply();
    PartitionOrder order = obey.order();
    if (order instanceof BuildNodes prepare) {
      reply.complete(prepare(prepare));
    } else if (order instanceof Connect connect) {
      connect(connect);
      reply.complete(true);
    } else if (order instanceof Advance advance) {
      advancing = true;
      settle(requireNonNull(exchange).advanceTo(advance.goalNanos()));
    } else if (order instanceof ApplyShift shift) {
      long now = shift.nowNanos();
      requireNonNull(partition).broadcast(now, means.plans().apply(shift.request()).shiftAt(now));
      reply.complete(true);
    } else if (order instanceof TakeReading read) {
      reply.complete(requireNonNull(partition).read(read.nowNanos()));
    }
  }

  private String prepare(BuildNodes order) {
    Model model = means.plans().apply(order.request()).model();
    index = order.index();
    partition = new Partition(means.actors(), model, order.partitioning(), index);
    WindowExchange.BatchSender post = (peer, batch) -> requireNonNull(peers).send(peer, batch);
    exchange =
        new WindowExchange(partition, order.partitioning(), index, new Codec(means.types()), post);
    return means.system().pathOf(getContext().messageAdapter(Packet.class, PacketArrived::new));
  }

  private void connect(Connect order) {
    PeerLinks connected =
        new PeerLinks(index, order.paths().stream().map(means.system()::find).toList());
    ActorRef<Command> self = getContext().getSelf();
    // The pulse comes from another thread, so a long window does not look like death.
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
    // Only pulses can come before the order to connect.
    if (peers != null) {
      byte[] batch = peers.receive(packet);
      settle(batch != null && requireNonNull(exchange).receive((int) packet.from(), batch));
    }
  }

  private void onTick() {
    requireNonNull(peers).tick();
    settle(false);
  }

  private void settle(boolean reached) {
    PeerLinks links = requireNonNull(peers);
    Severed severed = links.severed();
    if (advancing && (reached || severed != null)) {
      advancing = false;
      long work = requireNonNull(exchange).workNanos();
      reply.complete(severed != null ? severed : new Reached(work, links.bytesSent()));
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
