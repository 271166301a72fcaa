package snsim.kernel.engine;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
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

/** A simulated node: its clock, its event list and its actors. */
final class HostedNode implements Node {
  /** More messages than this on one node at one instant mean that the model is in a loop. */
  private static final int MAX_MESSAGES_PER_INSTANT = 20_000_000;

  private static final int MAX_MESSAGE_TEXT = 300;
  private static final Logger MESSAGES = LoggerFactory.getLogger("snsim.messages");

  private final boolean logsMessages = MESSAGES.isTraceEnabled();
  private final int id;
  private final long[] received = new long[Port.LIMIT];

  /** Untyped references, which are faster. {@link Port}'s type has checked the protocol. */
  private final ActorRef[] actors = new ActorRef[Port.LIMIT];

  private final NodeRecords records = new NodeRecords();
  private NodeRunner runner;
  private InstantQueue instants;
  private EventList events = new EventList();
  private long now;
  private int runningPort;
  private long sends;
  private long fingerprint;
  private long promisedDelay;

  /** The node has promised that nothing which it sends arrives before this time. */
  private long promisedUntil;

  private @Nullable Throwable failure;

  HostedNode(int id, NodeRunner runner) {
    this.id = id;
    this.runner = runner;
    this.instants = runner.instants();
    this.promisedDelay = runner.lookahead().leastNanos();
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
  public long heldNanos(long delayNanos) {
    return Math.max(0, runner.lookahead().windowEnd(now) - now - delayNanos);
  }

  @Override
  public void promise(long delayNanos) {
    promisedDelay = Math.min(Math.max(delayNanos, runner.lookahead().leastNanos()), Time.LIMIT);
  }

  @Override
  public void reschedule(Port<?> from, Rescheduling times) {
    // A held message has lost its own time. Moving it, or one past it, would change their order.
    long heldUntil = runner.lookahead().windowEnd(now);
    EventList moved = new EventList();
    for (long time = events.firstTime(); time != Time.NEVER; time = events.firstTime()) {
      long order = events.firstOrder();
      int sender = EventOrder.sender(order);
      long earliest = sender == id ? now : heldUntil;
      long due = time;
      if (EventOrder.fromPort(order) == from.index() && (sender == id || time > heldUntil)) {
        due = Math.max(earliest, after(times.timeOf(sender, time) - now));
      }
      moved.add(due, order, events.removeFirst());
    }
    events = moved;
  }

  @Override
  public void note(Portable note) {
    records.note(note);
  }

  @Override
  public void observe(Supplier<? extends Portable> gauge) {
    records.observe(gauge);
  }

  @Override
  public void answer(Function<Portable, @Nullable Portable> answers) {
    records.answerWith(answers);
  }

  @Override
  public void forEachPending(Consumer<Object> viewer) {
    events.forEach(viewer);
  }

  @Override
  public void fail(Throwable cause) {
    failure = cause;
  }

  /** Hands this node to the runner of another thread. */
  void moveTo(NodeRunner next) {
    runner = next;
    instants = next.instants();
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

  /** Brings the next event's message and actor into the cache. The result has no meaning. */
  int readAhead() {
    int port = EventOrder.port(events.firstOrder());
    int read = (events.firstMessage() instanceof Port ? 1 : 0) + (int) (received[port] + sends);
    return actors[port] == null ? read : read + InlineDispatcher.readAhead(actors[port]);
  }

  long promisedDelay() {
    return promisedDelay;
  }

  /** Returns how many messages this node has handled. */
  long messages() {
    long sum = 0;
    for (long count : received) {
      sum += count;
    }
    return sum;
  }

  NodeRecords records() {
    return records;
  }

  /** Handles this node's events before a time, and returns the time of the next one. */
  long runBefore(long endNanos) {
    long time = events.firstTime();
    while (time < endNanos) {
      long order = events.firstOrder();
      now = time;
      promisedUntil = Math.max(promisedUntil, time + promisedDelay);
      fingerprint = Hashing.extend(fingerprint, time, order);
      handle(EventOrder.port(order), events.removeFirst());
      time = events.firstTime();
    }
    return time;
  }

  /** Handles a message from outside the model, such as a shift, if this node has its port. */
  void inject(long timeNanos, AddressedMessage<?> addressed) {
    if (actors[addressed.to().index()] != null) {
      now = timeNanos;
      promisedUntil = 0;
      handle(addressed.to().index(), addressed.message());
    }
  }

  HandlerLocation handlerLocation() {
    return new HandlerLocation(now, id, actors[runningPort].path().name());
  }

  @Nullable Portable ask(long timeNanos, Portable question) {
    now = timeNanos;
    return records.ask(question);
  }

  NodeReading read(long timeNanos) {
    now = timeNanos;
    return records.read(id, fingerprint, received.clone(), events.countByPort());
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
      tell(actor, port, message);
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

  private void tell(ActorRef actor, int port, Object message) {
    // One call site for both cases, so that the compiler inlines Pekko's delivery only once.
    boolean timed = runner.countMessage();
    long start = timed ? System.nanoTime() : 0;
    // Nobody reads the sender. With none, Pekko would look up its dead-letter actor each time.
    actor.tell(message, actor);
    if (timed) {
      records.timed(port, System.nanoTime() - start);
    }
  }

  private void route(int node, long delayNanos, Port<?> to, Object message) {
    Lookahead lookahead = runner.lookahead();
    long due = after(delayNanos);
    if (delayNanos < lookahead.leastNanos() || due < promisedUntil) {
      throw new IllegalArgumentException(
          "a delay of %d ns to node %d is below the lookahead, or the %d ns that were promised"
              .formatted(delayNanos, node, promisedUntil - now));
    }
    if (lookahead.windowNanos() > 0 && node != id) {
      long arrival = lookahead.arrival(now, delayNanos);
      records.sentInWindow(arrival - due);
      due = arrival;
    }
    runner.route(node, due, nextOrder(to.index()), message);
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
