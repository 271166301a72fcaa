package snsim.cluster.member;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.pekko.actor.Address;
import org.apache.pekko.actor.typed.ActorRef;
import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.PostStop;
import org.apache.pekko.actor.typed.javadsl.AbstractBehavior;
import org.apache.pekko.actor.typed.javadsl.ActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;
import org.apache.pekko.actor.typed.javadsl.Receive;
import org.apache.pekko.cluster.ClusterEvent;
import org.apache.pekko.cluster.typed.JoinSeedNodes;
import org.apache.pekko.cluster.typed.Subscribe;
import org.jspecify.annotations.Nullable;
import snsim.cluster.wire.CheckedLink;
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.Packet;
import snsim.cluster.wire.WireFailure;
import snsim.control.registry.PolicyFailure;
import snsim.kernel.engine.SimulationFailure;

/**
 * A worker's actor, from joining one run until that run ends. It leaves all computing to other
 * threads, so that its heartbeats are never late.
 */
final class WorkerSession extends AbstractBehavior<WorkerSession.Command> {
  sealed interface Command {}

  /** The worker is being stopped. */
  record Leave() implements Command {}

  private record PacketArrived(Packet packet) implements Command {}

  private record MembershipChanged(ClusterEvent.MemberEvent event) implements Command {}

  private record SendToRun(WorkerMessage message) implements Command {}

  private record HeartbeatDue() implements Command {}

  /** Why a session is over. */
  record SessionEnding(EndingCause kind, String reason) {
    enum EndingCause {
      UNANSWERED,
      REFUSED,
      SERVED
    }
  }

  private final Worker.Options options;
  private final RunService service;
  private final CompletableFuture<SessionEnding> ending;
  private final ClusterSystem system;
  private final List<Address> seeds;
  private final Packet.Hello hello;
  private final Codec codec;
  private final CheckedLink link;

  /** The run's actor; null until this worker is in the cluster, and so knows the run's address. */
  private @Nullable ActorRef<Packet> run;

  private long beatsUnadmitted;
  private boolean admitted;

  private WorkerSession(
      ActorContext<Command> context,
      ClusterSystem system,
      Worker.Options options,
      List<Address> seeds,
      RunService service,
      CompletableFuture<SessionEnding> ending) {
    super(context);
    this.options = options;
    this.service = service;
    this.ending = ending;
    long number = system.cluster().selfMember().uniqueAddress().longUid();
    String path = system.pathOf(context.messageAdapter(Packet.class, PacketArrived::new));
    this.system = system;
    this.seeds = seeds;
    this.hello = options.build().hello(number, path, options.jobs());
    this.codec = new Codec(options.build().types());
    this.link = new CheckedLink(number, this::tellRun);
    Class<ClusterEvent.MemberEvent> events = ClusterEvent.MemberEvent.class;
    ActorRef<ClusterEvent.MemberEvent> watcher =
        context.messageAdapter(events, MembershipChanged::new);
    system.cluster().subscriptions().tell(Subscribe.create(watcher, events));
    system.cluster().manager().tell(new JoinSeedNodes(seeds));
  }

  static Behavior<Command> create(
      ClusterSystem system,
      Worker.Options options,
      List<Address> seeds,
      RunService service,
      CompletableFuture<SessionEnding> ending) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new HeartbeatDue(), CheckedLink.BEAT);
          return Behaviors.setup(
              context -> new WorkerSession(context, system, options, seeds, service, ending));
        });
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(PacketArrived.class, arrived -> onPacket(arrived.packet()))
        .onMessage(SendToRun.class, send -> sendToRun(send.message()))
        .onMessage(HeartbeatDue.class, beat -> onHeartbeat())
        .onMessage(MembershipChanged.class, changed -> onChange(changed.event()))
        .onMessage(Leave.class, leave -> leave("it was stopped"))
        .onAnyMessage(other -> leave("its actor has no case for " + other))
        .onSignal(PostStop.class, stop -> end("the run has given this worker up"))
        .build();
  }

  private Behavior<Command> onChange(ClusterEvent.MemberEvent event) {
    Address member = event.member().address();
    if (run == null && seeds.contains(member)) {
      run = system.find(ClusterCoordinator.pathAt(member));
      tellRun(hello);
    }
    return this;
  }

  private Behavior<Command> onHeartbeat() {
    if (!admitted) {
      tellRun(hello);
      long patience = JoinPatience.beats(system.workerPort().called(), JoinPatience.loadPerCore());
      return ++beatsUnadmitted > patience && !options.local() ? end("no run answers") : this;
    }
    link.pulse();
    try {
      link.tick();
      return this;
    } catch (WireFailure e) {
      return end("the run has been " + e.getMessage());
    }
  }

  private Behavior<Command> onPacket(Packet packet) {
    if (packet instanceof Packet.WorkerRefused refusal) {
      ending.complete(new SessionEnding(SessionEnding.EndingCause.REFUSED, refusal.reason()));
      return Behaviors.stopped();
    }
    if (!admitted) {
      admitted = true;
      options.log().accept("joined the run at " + options.run());
    }
    if (packet instanceof Packet.Farewell farewell) {
      return end(farewell.reason());
    }
    try {
      byte[] message = link.receive(packet);
      if (message != null) {
        start(codec.decode(message, WorkerMessage.Call.class));
      }
      return this;
    } catch (WireFailure e) {
      return leave("from the run, " + e.getMessage());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // both outcomes become a message
  private void start(WorkerMessage.Call call) {
    ActorRef<Command> self = getContext().getSelf();
    service
        .serve(
            call.request(),
            news -> self.tell(new SendToRun(new WorkerMessage.Notice(call.id(), news))))
        .<WorkerMessage>thenApply(reply -> new WorkerMessage.Answer(call.id(), reply))
        .exceptionally(cause -> failure(call.id(), cause))
        .thenAccept(message -> self.tell(new SendToRun(message)));
  }

  private Behavior<Command> sendToRun(WorkerMessage message) {
    try {
      link.send(codec.encode(message));
    } catch (WireFailure e) {
      link.send(codec.encode(failure(message.id(), e)));
    }
    return this;
  }

  private void tellRun(Packet packet) {
    if (run != null) {
      run.tell(packet);
    }
  }

  private Behavior<Command> leave(String reason) {
    tellRun(new Packet.Farewell(hello.from(), reason));
    return end(reason);
  }

  private Behavior<Command> end(String reason) {
    ending.complete(
        new SessionEnding(
            admitted ? SessionEnding.EndingCause.SERVED : SessionEnding.EndingCause.UNANSWERED,
            reason));
    return Behaviors.stopped();
  }

  private static WorkerMessage failure(long call, Throwable thrown) {
    Throwable cause = thrown.getCause();
    if (thrown instanceof CompletionException && cause != null) {
      return failure(call, cause);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new WorkerMessage.Failure(
          call,
          "out of memory; give it a larger heap, as in JAVA_OPTS=-Xmx4g, or fewer --jobs",
          false);
    }
    boolean ofModel = thrown instanceof SimulationFailure || thrown instanceof PolicyFailure;
    boolean readable = ofModel || thrown instanceof WireFailure;
    return new WorkerMessage.Failure(
        call, readable ? String.valueOf(thrown.getMessage()) : thrown.toString(), ofModel);
  }
}
