package snsim.cluster.member;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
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
import snsim.cluster.wire.Codec;
import snsim.cluster.wire.Link;
import snsim.cluster.wire.Packet;
import snsim.cluster.wire.WireFailure;
import snsim.control.registry.PolicyFailure;
import snsim.kernel.engine.SimulationFailure;

/** A worker's actor, from joining one run to the end of it. It never computes, so it is prompt. */
final class Session extends AbstractBehavior<Session.Command> {
  sealed interface Command {}

  /** The worker is being stopped. */
  record Leave() implements Command {}

  private record Arrived(Packet packet) implements Command {}

  private record Changed(ClusterEvent.MemberEvent event) implements Command {}

  private record Say(Talk talk) implements Command {}

  private record Beat() implements Command {}

  /** Why a session is over. */
  record Ending(Kind kind, String reason) {
    enum Kind {
      UNANSWERED,
      REFUSED,
      SERVED
    }
  }

  private final Worker.Terms terms;
  private final Service service;
  private final CompletableFuture<Ending> ending;
  private final ActorRef<Packet> run;
  private final Packet.Hello hello;
  private final Codec codec;
  private final Link link;
  private boolean inCluster;
  private boolean admitted;

  private Session(
      ActorContext<Command> context,
      ClusterSystem system,
      Worker.Terms terms,
      Service service,
      CompletableFuture<Ending> ending) {
    super(context);
    this.terms = terms;
    this.service = service;
    this.ending = ending;
    long number = system.cluster().selfMember().uniqueAddress().longUid();
    String path = system.pathOf(context.messageAdapter(Packet.class, Arrived::new));
    this.run = system.find(Coordinator.pathAt(terms.run()));
    this.hello = terms.build().hello(number, path, terms.jobs());
    this.codec = new Codec(terms.build().types());
    this.link = new Link(number, run::tell);
    Class<ClusterEvent.MemberEvent> events = ClusterEvent.MemberEvent.class;
    ActorRef<ClusterEvent.MemberEvent> watcher = context.messageAdapter(events, Changed::new);
    system.cluster().subscriptions().tell(Subscribe.create(watcher, events));
    system.cluster().manager().tell(new JoinSeedNodes(List.of(terms.run().pekkoAddress())));
  }

  static Behavior<Command> create(
      ClusterSystem system, Worker.Terms terms, Service service, CompletableFuture<Ending> ending) {
    return Behaviors.withTimers(
        timers -> {
          timers.startTimerWithFixedDelay(new Beat(), Link.BEAT);
          return Behaviors.setup(context -> new Session(context, system, terms, service, ending));
        });
  }

  @Override
  public Receive<Command> createReceive() {
    return newReceiveBuilder()
        .onMessage(Arrived.class, arrived -> onPacket(arrived.packet()))
        .onMessage(Say.class, say -> onSay(say.talk()))
        .onMessage(Beat.class, beat -> onBeat())
        .onMessage(Changed.class, changed -> onChange(changed.event()))
        .onMessage(Leave.class, leave -> leave("it was stopped"))
        .onSignal(PostStop.class, stop -> end("the run has given this worker up"))
        .build();
  }

  private Behavior<Command> onChange(ClusterEvent.MemberEvent event) {
    if (!inCluster && event.member().uniqueAddress().longUid() == hello.from()) {
      inCluster = true;
      run.tell(hello);
    }
    return this;
  }

  private Behavior<Command> onBeat() {
    if (admitted) {
      link.pulse();
    } else if (inCluster) {
      run.tell(hello);
    }
    try {
      link.tick();
      return this;
    } catch (WireFailure e) {
      return end("the run has been " + e.getMessage());
    }
  }

  private Behavior<Command> onPacket(Packet packet) {
    if (packet instanceof Packet.Refusal refusal) {
      ending.complete(new Ending(Ending.Kind.REFUSED, refusal.reason()));
      return Behaviors.stopped();
    }
    if (!admitted) {
      admitted = true;
      terms.log().accept("joined the run at " + terms.run());
    }
    if (packet instanceof Packet.Farewell farewell) {
      return end(farewell.reason());
    }
    try {
      byte[] message = link.receive(packet);
      if (message != null) {
        start(codec.decode(message, Talk.Call.class));
      }
      return this;
    } catch (WireFailure e) {
      return leave("from the run, " + e.getMessage());
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // both outcomes become a message
  private void start(Talk.Call call) {
    ActorRef<Command> self = getContext().getSelf();
    service
        .serve(call.request(), news -> self.tell(new Say(new Talk.Notice(call.id(), news))))
        .<Talk>thenApply(reply -> new Talk.Answer(call.id(), reply))
        .exceptionally(cause -> failure(call.id(), cause))
        .thenAccept(talk -> self.tell(new Say(talk)));
  }

  private Behavior<Command> onSay(Talk talk) {
    try {
      link.send(codec.encode(talk));
    } catch (WireFailure e) {
      link.send(codec.encode(failure(talk.id(), e)));
    }
    return this;
  }

  private Behavior<Command> leave(String reason) {
    run.tell(new Packet.Farewell(hello.from(), reason));
    return end(reason);
  }

  private Behavior<Command> end(String reason) {
    ending.complete(new Ending(admitted ? Ending.Kind.SERVED : Ending.Kind.UNANSWERED, reason));
    return Behaviors.stopped();
  }

  private static Talk failure(long call, Throwable thrown) {
    Throwable cause = thrown.getCause();
    if (thrown instanceof CompletionException && cause != null) {
      return failure(call, cause);
    }
    if (thrown instanceof OutOfMemoryError) {
      return new Talk.Failure(
          call,
          "out of memory; give it a larger heap, as in JAVA_OPTS=-Xmx4g, or fewer --jobs",
          false);
    }
    boolean ofModel = thrown instanceof SimulationFailure || thrown instanceof PolicyFailure;
    boolean readable = ofModel || thrown instanceof WireFailure;
    return new Talk.Failure(
        call, readable ? String.valueOf(thrown.getMessage()) : thrown.toString(), ofModel);
  }
}
