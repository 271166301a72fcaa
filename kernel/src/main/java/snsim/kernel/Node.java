package snsim.kernel;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an actor sees of the kernel: its node's clock, and the delivery of messages.
 *
 * <p>A node handles delayed messages in the order of their time, then of the sending node's number,
 * then of sending. Messages without delay come first, in the order sent. None of this depends on
 * how the nodes are divided into partitions.
 */
public interface Node {
  /** Returns this node's number, from 0. */
  int id();

  /** Returns the simulated time in nanoseconds. */
  long now();

  /** Sends to an actor of this node, at this instant but after the current handler returns. */
  <M> void send(Port<M> to, M message);

  /** Sends a message that carries its own address, such as a reply, at this instant. */
  default <M> void send(AddressedMessage<M> addressed) {
    send(addressed.to(), addressed.message());
  }

  /** Sends to an actor of this node after a delay, which may be 0. */
  <M> void schedule(long delayNanos, Port<M> to, M message);

  /** Sends a message that carries its own address after a delay, which may be 0. */
  default <M> void schedule(long delayNanos, AddressedMessage<M> addressed) {
    schedule(delayNanos, addressed.to(), addressed.message());
  }

  /** Sends to an actor of any node, after a delay of at least the model's lookahead. */
  <M extends Portable> void sendTo(int node, long delayNanos, Port<? super M> to, M message);

  /** Like {@link #sendTo}, for an addressed message, which must be {@link Portable}. */
  @SuppressWarnings("unchecked") // The port is of the message's own protocol.
  default void forward(int node, long delayNanos, AddressedMessage<?> addressed) {
    sendTo(node, delayNanos, (Port<Portable>) addressed.to(), (Portable) addressed.message());
  }

  /**
   * Returns how much later than its delay says a message would arrive if it were sent to another
   * node now, because of the model's {@link Model#windowNanos fixed windows}.
   */
  default long heldNanos(long delayNanos) {
    return 0;
  }

  /**
   * Promises more than the model's lookahead, which lets partitions meet less often. Until the next
   * call, each event that this node starts to handle binds it: nothing that the node sends from
   * then on arrives at another node sooner than this delay after that event. A broken promise ends
   * the run. A broadcast releases the node from what it has promised for earlier events.
   */
  default void promise(long delayNanos) {}

  /**
   * Moves the delayed messages that are due on this node, and that the actor at a port of any node
   * sent. It visits all of this node's events, so it is meant for rare occasions. Messages from
   * other nodes may be moved only during a broadcast, when none is on its way between partitions.
   * Those that are due by the end of the present {@link Model#windowNanos fixed window} stay.
   */
  default void reschedule(Port<?> from, Rescheduling times) {
    throw new UnsupportedOperationException("this node cannot move its messages");
  }

  /** Leaves a note, such as a query's profile, for whoever next reads the run from outside. */
  void note(Portable note);

  /** Sets the source of the figures that a reading reports. It must not change the run. */
  void observe(Supplier<? extends Portable> gauge);

  /**
   * Sets who answers the questions that are put to the run between its steps. The function returns
   * null if the node has nothing to say. It must not change the run.
   */
  default void answer(Function<Portable, @Nullable Portable> answers) {}

  /** Shows each delayed message that is due on this node, in no particular order. */
  default void forEachPending(Consumer<Object> viewer) {}

  /** Ends the run because the current handler threw. */
  void fail(Throwable cause);
}
