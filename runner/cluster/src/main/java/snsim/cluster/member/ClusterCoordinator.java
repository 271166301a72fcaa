package snsim.cluster.member;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.Member;
import org.apache.pekko.cluster.typed.Down;
import org.apache.pekko.cluster.typed.Join;
import org.apache.pekko.cluster.typed.Subscribe;
import snsim.cluster.wire.CheckedLink;
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.Packet;

/**
 * The run's actor in the cluster. It founds the cluster, admits workers, and removes the workers
 * that are lost.
 */
final class ClusterCoordinator extends AbstractBehavior<ClusterCoordinator.Command> {
  /** The sender's number in the run's own packets. */
  static final long NUMBER = 0;

  static final String NAME = "coordinator";

  /** Workers of other versions send to this name too, and must be told that they are refused. */
  private static final String PACKET_RECEIVER = "door";

  sealed interface Command {}

  /** A worker process on this machine has ended. */
  record Exited(long pid, int code) implements Command {}

  private record PacketArrived(Packet packet) implements Command {}

  private record MembershipChanged(ClusterEvent.ClusterDomainEvent event) implements Command {}

  private record Dropped(long number) implements Command {}

  private record HeartbeatDue() implements Command {}

  private final ClusterSystem system;
  private final BuildIdentity build;
  private final WorkerRoster roster;
  private final Consumer<String> log;
  private final Map<Long, RemoteWorker> workers = new HashMap<>();

  /**
   * The address of each worker that has sent a hello, by its number. A worker is admitted only
   * once.
   */
  private final Map<Long, Address> greeted = new HashMap<>();

  private ClusterCoordinator(
      ActorContext<Command> context,
      ClusterSystem system,
      BuildIdentity build,
      WorkerRoster roster,
      Consumer<String> log) {
    super(context);
    this.system = system;
    this.build = build;
    this.roster = roster;
    this.log = log;
    context.spawn(packetReceiver(context.getSelf()), PACKET_RECEIVER);
    Class<ClusterEvent.ClusterDomainEvent> events = ClusterEvent.ClusterDomainEvent.class;
    ActorRef<ClusterEvent.ClusterDomainEvent> watcher =
        context.messageAdapter(events, MembershipChanged::new);
    system.cluster().subscriptions().tell(Subscribe.create(watcher, events));
    system.cluster().manager().tell(Join.create(system.address().pekkoAddress()));
  }

  static Behavior<Command> create(
      ClusterSystem system, BuildIdentity build, WorkerRoster roster, Consumer<String> log) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new HeartbeatDue(), CheckedLink.BEAT);
          return Behaviors.setup(
              context -> new ClusterCoordinator(context, system, build, roster, log));
        });
  }

  /** Returns the path to which workers send. */
  static String pathAt(Address run) {
    return run + "/system/" + NAME + "/" + PACKET_RECEIVER;
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(PacketArrived.class, arrived -> onPacket(arrived.packet()))
        .onMessage(HeartbeatDue.class, beat -> onHeartbeat())
        .onMessage(MembershipChanged.class, changed -> onChange(changed.event()))
        .onMessage(Dropped.class, this::onDropped)
        .onMessage(Exited.class, this::onExited)
        .onAnyMessage(other -> endRun("the run's coordinator has no case for " + other))
        .onSignal(PostStop.class, stop -> endRun("the run's cluster has stopped"))
        .build();
  }

  private static Behavior<Packet> packetReceiver(ActorRef<Command> coordinator) {
    return Behaviors.receiveMessage(
        packet -> {
          coordinator.tell(new PacketArrived(packet));
          return Behaviors.same();
        });
  }

  private Behavior<Command> onPacket(Packet packet) {
    RemoteWorker worker = workers.get(packet.from());
    if (packet instanceof Packet.Hello hello) {
      admitOrRefuse(hello);
    } else if (worker != null && packet instanceof Packet.Farewell farewell) {
      worker.drop(farewell.reason());
    } else if (worker != null) {
      worker.receive(packet);
    }
    return this;
  }

  private void admitOrRefuse(Packet.Hello hello) {
    ActorRef<Packet> ref = system.find(hello.replyTo());
    Address address = ref.path().address();
    String name =
        "%s:%d (pid %d)"
            .formatted(address.getHost().orElse(""), address.getPort().orElse(0), hello.pid());
    boolean first = greeted.put(hello.from(), address) == null;
    Optional<String> objection = build.objectionTo(hello);
    if (objection.isPresent()) {
      ref.tell(new Packet.WorkerRefused(NUMBER, objection.get()));
      if (first) {
        log.accept("refused worker " + name + ": " + objection.get());
      }
    } else if (first) {
      RemoteWorker worker = new RemoteWorker(hello, name, new Codec(build.types()), ref::tell);
      ActorRef<Command> self = getContext().getSelf();
      workers.put(hello.from(), worker);
      worker.whenLost(
          loss -> {
            roster.remove(worker, loss);
            self.tell(new Dropped(hello.from()));
          });
      roster.add(worker);
      worker.beat();
    }
  }

  private Behavior<Command> onHeartbeat() {
    List.copyOf(workers.values()).forEach(RemoteWorker::beat);
    return this;
  }

  private Behavior<Command> onChange(ClusterEvent.ClusterDomainEvent event) {
    if (event instanceof ClusterEvent.MemberRemoved removed) {
      RemoteWorker worker = workers.get(numberOf(removed.member()));
      if (worker != null) {
        worker.drop("it is no longer in the cluster");
      }
    } else if (event instanceof ClusterEvent.UnreachableMember unreachable) {
      // Another member may fail to reach a worker that the run still hears. So an admitted worker
      // is removed only when its link to the run falls silent.
      Member member = unreachable.member();
      if (!workers.containsKey(numberOf(member))
          && !member.address().equals(system.address().pekkoAddress())) {
        system.cluster().manager().tell(new Down(member.address()));
      }
    }
    return this;
  }

  private Behavior<Command> onDropped(Dropped dropped) {
    workers.remove(dropped.number());
    for (Member member : system.cluster().state().getMembers()) {
      if (numberOf(member) == dropped.number()) {
        system.cluster().manager().tell(new Down(member.address()));
      }
    }
    return this;
  }

  private Behavior<Command> onExited(Exited exited) {
    workers.forEach(
        (number, worker) -> {
          Address address = greeted.get(number);
          if (worker.pid() == exited.pid() && address != null && isOfThisMachine(address)) {
            worker.drop("its process ended with code " + exited.code());
          }
        });
    return this;
  }

  private Behavior<Command> endRun(String reason) {
    roster.end(reason);
    return this;
  }

  /** A local worker listens on a numeric address of this machine, but not always on the run's. */
  private static boolean isOfThisMachine(Address worker) {
    NamedEndpoint named = new NamedEndpoint(worker.getHost().orElse(""), 0);
    return named.numeric() && named.resolve().stream().anyMatch(Endpoint::ofThisMachine);
  }

  private static long numberOf(Member member) {
    return member.uniqueAddress().longUid();
  }
}
