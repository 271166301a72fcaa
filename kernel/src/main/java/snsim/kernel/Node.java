package snsim.kernel;

import java.util.function.Supplier;

/**
 * What an actor sees of the kernel: its node's clock, and the delivery of messages.
 *
 * <p>A node handles delayed messages in the order of their time, their sending node and that node's
 * own count of sends. Messages without delay come first, in the order sent. Nothing here depends on
 * how the nodes are partitioned.
 */
public interface Node {
  /** Returns this node's number, from 0. */
  int id();

  /** Returns the simulated time in nanoseconds. */
  long now();

  /** Sends to an actor of this node, at this instant but after the current handler returns. */
  <M> void send(Port<M> to, M message);

  /** Delivers a letter at this instant. */
  default <M> void send(AddressedMessage<M> addressed) {
    send(addressed.to(), addressed.message());
  }

  /** Sends to an actor of this node after a delay, which may be 0. */
  <M> void schedule(long delayNanos, Port<M> to, M message);

  /** Delivers a letter after a delay, which may be 0. */
  default <M> void schedule(long delayNanos, AddressedMessage<M> addressed) {
    schedule(delayNanos, addressed.to(), addressed.message());
  }

  /** Sends to an actor of any node, after a delay of at least the model's lookahead. */
  <M extends Portable> void sendTo(int node, long delayNanos, Port<? super M> to, M message);

  /** Delivers a letter, whose message must be {@link Portable}, on any node. */
  @SuppressWarnings("unchecked") // A letter's port accepts its message.
  default void forward(int node, long delayNanos, AddressedMessage<?> addressed) {
    sendTo(node, delayNanos, (Port<Portable>) addressed.to(), (Portable) addressed.message());
  }

  /** Leaves a note for the next reading of this node. Notes never affect the run. */
  void note(Portable note);

  /** Names what a reading of this node reports. The gauge must not affect the run. */
  void observe(Supplier<? extends Portable> gauge);

  /** Ends the run because the current handler threw. */
  void fail(Throwable cause);
}
