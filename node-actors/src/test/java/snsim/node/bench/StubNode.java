package snsim.node.bench;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.Supplier;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;

/** A node without a kernel. Its clock stays at 0, and it only queues the messages sent. */
public final class StubNode implements Node {
  private final int id;
  private final Queue<Object> sent = new ArrayDeque<>();

  /** Makes the node with the given number. */
  public StubNode(int id) {
    this.id = id;
  }

  /** Returns the messages sent and not yet taken, whatever their address and delay. */
  public Queue<Object> sent() {
    return sent;
  }

  @Override
  public int id() {
    return id;
  }

  @Override
  public long now() {
    return 0;
  }

  @Override
  public <M> void send(Port<M> to, M message) {
    sent.add(message);
  }

  @Override
  public <M> void schedule(long delayNanos, Port<M> to, M message) {
    sent.add(message);
  }

  @Override
  public <M extends Portable> void sendTo(
      int node, long delayNanos, Port<? super M> to, M message) {
    sent.add(message);
  }

  @Override
  public void note(Portable note) {
    // Nothing reads this node.
  }

  @Override
  public void observe(Supplier<? extends Portable> gauge) {
    // Nothing reads this node.
  }

  @Override
  public void fail(Throwable cause) {
    throw new AssertionError(cause);
  }
}
