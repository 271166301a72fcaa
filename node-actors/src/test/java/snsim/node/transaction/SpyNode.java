package snsim.node.transaction;

import java.util.function.Supplier;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.Rescheduling;
import snsim.node.cpu.Cpu;

/** A node that shows an observer each message that its actors send within the node. */
record SpyNode(Node real, Observer observer) implements Node {
  /** Sees a message, or the one inside it if it is for another node. */
  interface Observer {
    /** Returns whether the message is to be delivered. */
    boolean sees(Node node, Object message);
  }

  @Override
  public <M> void send(Port<M> to, M message) {
    schedule(0, to, message);
  }

  @Override
  public int id() {
    return real.id();
  }

  @Override
  public long now() {
    return real.now();
  }

  @Override
  public <M> void schedule(long delayNanos, Port<M> to, M message) {
    Object seen = message instanceof Cpu.SendMessage send ? send.payload().message() : message;
    if (observer.sees(real, seen)) {
      real.schedule(delayNanos, to, message);
    }
  }

  @Override
  public <M extends Portable> void sendTo(
      int node, long delayNanos, Port<? super M> to, M message) {
    real.sendTo(node, delayNanos, to, message);
  }

  @Override
  public void reschedule(Port<?> from, Rescheduling times) {
    real.reschedule(from, times);
  }

  @Override
  public void note(Portable note) {
    real.note(note);
  }

  @Override
  public void observe(Supplier<? extends Portable> gauge) {
    real.observe(gauge);
  }

  @Override
  public void fail(Throwable cause) {
    real.fail(cause);
  }
}
