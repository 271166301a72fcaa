package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.pekko.actor.ActorRef;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Hashing;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.Rescheduling;
import snsim.kernel.Time;

/** A node inside its partition: its clock, its event list and its actors. */
final class HostedNode implements Node {
  /** More messages than this on one node at one instant mean that the model is in a loop. */
  private static final int MAX_MESSAGES_PER_INSTANT = 20_000_000;

  private static final int MAX_MESSAGE_TEXT = 300;
  private static final Logger MESSAGES = LoggerFactory.getLogger("snsim.messages");

  private final boolean logsMessages = MESSAGES.isTraceEnabled();
  private final int id;
  private final Partition partition;
  private final InstantQueue instants;
  private final HandlerTimer timer;
  private final long[] received = new long[Port.LIMIT];
  private final List<Portable> notes = new ArrayList<>();

  /** Untyped references, which are faster. {@link Port}'s type has checked the protocol. */
  private final ActorRef[] actors = new ActorRef[Port.LIMIT];

  private EventList events = new EventList();
  private long now;
  private int runningPort;
  private long sends;
  private long fingerprint;
  private @Nullable Supplier<? extends Portable> gauge;
  private @Nullable Throwable failure;

  HostedNode(int id, Partition partition, InstantQueue instants, HandlerTimer timer) {
    this.id = id;
    this.partition = partition;
    this.instants = instants;
    this.timer = timer;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public long now() {
    return now;
  }

  @Override
  public <M> void send(Port<M> to, M message) {
    instants.add(to.index(), message);
  }

  @Override
  public <M> void schedule(long delayNanos, Port<M> to, M message) {
    if (delayNanos == 0) {
      send(to, message);
    } else {
      events.add(after(delayNanos), nextOrder(to.index()), message);
    }
  }

  @Override
  public <M extends Portable> void sendTo(
      int node, long delayNanos, Port<? super M> to, M message) {
    route(node, delayNanos, to, message);
  }

  /**
   * Avoids the default method's cast to {@link Portable}. JDK 17 caches one interface check for
   * each class, so casting a message to two interfaces makes all threads fight over that cache.
   */
  @Override
  public void forward(int node, long delayNanos, AddressedMessage<?> addressed) {
    route(node, delayNanos, addressed.to(), addressed.message());
  }

  @Override
  public void reschedule(Port<?> from, Rescheduling times) {
    EventList moved = new EventList();
    for (long time = events.firstTime(); time != Time.NEVER; time = events.firstTime()) {
      long order = events.firstOrder();
      boolean affected = EventOrder.fromPort(order) == from.index();
      long due = affected ? after(times.timeOf(EventOrder.sender(order), time) - now) : time;
      moved.add(due, order, events.removeFirst());
    }
    events = moved;
  }

  @Override
  public void note(Portable note) {
    notes.add(note);
  }

  @Override
  public void observe(Supplier<? extends Portable> newGauge) {
    gauge = newGauge;
  }

  @Override
  public void fail(Throwable cause) {
    failure = cause;
  }

  void attach(Port<?> port, ActorRef actor) {
    actors[port.index()] = actor;
  }

  /** Turns what the actors' constructors sent without delay into events at time 0. */
  void deferInstants() {
    while (!instants.isEmpty()) {
      long order = nextOrder(instants.firstPort());
      events.add(0, order, instants.removeFirst());
    }
  }

  void add(long time, long order, Object message) {
    events.add(time, order, message);
  }

  long nextTime() {
    return events.firstTime();
  }

  /** Handles this node's events before a time, and returns the time of the next one. */
  long runBefore(long endNanos) {
    long time = events.firstTime();
    while (time < endNanos) {
      long order = events.firstOrder();
      now = time;
      fingerprint = Hashing.combine(fingerprint + EventOrder.hashed(order), time);
      handle(EventOrder.port(order), events.removeFirst());
      time = events.firstTime();
    }
    return time;
  }

  /** Handles a message from outside the model, such as a shift, if this node has its port. */
  void inject(long timeNanos, AddressedMessage<?> addressed) {
    if (actors[addressed.to().index()] != null) {
      now = timeNanos;
      handle(addressed.to().index(), addressed.message());
    }
  }

  HandlerLocation handlerLocation() {
    return new HandlerLocation(now, id, actors[runningPort].path().name());
  }

  NodeReading read(long timeNanos) {
    now = timeNanos;
    List<Portable> taken = List.copyOf(notes);
    notes.clear();
    Portable value = gauge == null ? null : gauge.get();
    return new NodeReading(id, fingerprint, received.clone(), events.countByPort(), value, taken);
  }

  /** Delivers a message, and then every message without delay that follows from it. */
  private void handle(int firstPort, Object firstMessage) {
    int port = firstPort;
    Object message = firstMessage;
    for (int handled = 0; handled < MAX_MESSAGES_PER_INSTANT; handled++) {
      ActorRef actor = actors[port];
      if (actor == null) {
        throw failure("no actor has port " + port, message, null);
      }
      received[port]++;
      runningPort = port;
      if (logsMessages) {
        MESSAGES.trace("{}", message);
      }
      timer.tell(actor, port, message);
      if (failure instanceof OutOfMemoryError e) {
        throw e;
      } else if (failure != null) {
        String reason = failure.getMessage() == null ? failure.toString() : failure.getMessage();
        throw failure(actor.path().name() + " failed: " + reason, message, failure);
      }
      if (instants.isEmpty()) {
        return;
      }
      port = instants.firstPort();
      message = instants.removeFirst();
    }
    throw failure("the clock stands still, because work repeats that takes no time", message, null);
  }

  private void route(int node, long delayNanos, Port<?> to, Object message) {
    if (delayNanos < partition.lookaheadNanos()) {
      throw new IllegalArgumentException(
          "a delay of " + delayNanos + " ns to node " + node + " is below the lookahead");
    }
    partition.route(node, after(delayNanos), nextOrder(to.index()), message);
  }

  private long nextOrder(int port) {
    return EventOrder.of(id, sends++, runningPort, port);
  }

  private long after(long delayNanos) {
    if (delayNanos < 0 || delayNanos > Time.LIMIT - now) {
      throw new IllegalArgumentException(
          "a delay of " + delayNanos + " ns is negative or passes the clock's limit of 146 years");
    }
    return now + delayNanos;
  }

  private SimulationFailure failure(String reason, Object message, @Nullable Throwable cause) {
    String text = message.toString();
    if (text.length() > MAX_MESSAGE_TEXT) {
      text = text.substring(0, MAX_MESSAGE_TEXT) + "...";
    }
    return new SimulationFailure(
        String.format(
            Locale.ROOT,
            "node %d at simulated time %.9f s: %s (message: %s)",
            id,
            Time.seconds(now),
            reason,
            text),
        cause);
  }
}
