package snsim.node.trace;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.Rescheduling;
import snsim.node.cpu.Cpu;
import snsim.node.network.CommunicationManager;
import snsim.node.query.QueryProcessor;
import snsim.node.query.profile.QueryProfile;

/** Wraps a node, and leaves a {@link MessageNote} for each message that passes the filter. */
final class TracedNode implements Node {
  private final Node node;
  private final TraceFilter filter;
  private final boolean included;
  private final CoordinatedQueries queries;
  private long sends;

  TracedNode(Node node, TraceFilter filter) {
    this.node = node;
    this.filter = filter;
    included = filter.includes(node.id());
    queries = new CoordinatedQueries(node);
  }

  /** Whether some of the traced period is still to come. */
  boolean periodIsAhead() {
    return now() < filter.toNanos();
  }

  @Override
  public int id() {
    return node.id();
  }

  @Override
  public long now() {
    return node.now();
  }

  @Override
  public <M> void send(Port<M> to, M message) {
    node.send(to, message);
    trace(id(), 0, to, message);
  }

  @Override
  public <M> void schedule(long delayNanos, Port<M> to, M message) {
    node.schedule(delayNanos, to, message);
    trace(id(), delayNanos, to, message);
  }

  @Override
  public <M extends Portable> void sendTo(
      int other, long delayNanos, Port<? super M> to, M message) {
    node.sendTo(other, delayNanos, to, message);
    trace(other, other == id() ? delayNanos : delayNanos + heldNanos(delayNanos), to, message);
  }

  @Override
  public long heldNanos(long delayNanos) {
    return node.heldNanos(delayNanos);
  }

  @Override
  public void promise(long delayNanos) {
    node.promise(delayNanos);
  }

  @Override
  public void reschedule(Port<?> from, Rescheduling times) {
    node.reschedule(from, times);
  }

  @Override
  public void note(Portable note) {
    node.note(note);
    if (note instanceof QueryProfile profile) {
      queries.completed(profile.request());
    }
  }

  @Override
  public void observe(Supplier<? extends Portable> gauge) {
    node.observe(gauge);
  }

  @Override
  public void answer(Function<Portable, @Nullable Portable> answers) {
    node.answer(answers);
  }

  @Override
  public void forEachPending(Consumer<Object> viewer) {
    node.forEachPending(viewer);
  }

  @Override
  public void fail(Throwable cause) {
    node.fail(cause);
  }

  private void trace(int toNode, long delayNanos, Port<?> to, Object message) {
    if (included && toNode == id()) {
      queries.see(message);
    }
    long now = now();
    if (filter.overlaps(now, now)
        && (included || filter.includes(toNode))
        && filter.samples(id(), sends++)) {
      Object shown = toNode == id() ? message : contents(message);
      String type =
          shown instanceof QueryProcessor.TaskReply reply
              ? reply.event().toString()
              : shown.getClass().getSimpleName();
      node.note(
          new MessageNote(
              now,
              now + delayNanos,
              toNode,
              to.index(),
              to.name(),
              type,
              ServedRequest.of(message)));
    }
  }

  /** Returns the message inside a packet, which says more than the packet's own type. */
  private static Object contents(Object packet) {
    if (packet instanceof CommunicationManager.ReachLink arrive) {
      return contents(arrive.receipt().message());
    }
    return packet instanceof Cpu.ReceiveMessage receive ? receive.done().message() : packet;
  }
}
