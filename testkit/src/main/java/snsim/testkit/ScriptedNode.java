package snsim.testkit;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.ControlCommand;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;

/** The kernel as a lone control actor sees it: a clock that the test moves, and an outbox. */
final class ScriptedNode implements Node {
  private record Timer(long dueNanos, long sequence, ControlCommand message) {}

  private final int id;
  private final PriorityQueue<Timer> timers =
      new PriorityQueue<>(
          Comparator.comparingLong(Timer::dueNanos).thenComparingLong(Timer::sequence));
  private final Consumer<Portable> outbox;
  private long now;
  private long scheduled;
  private @Nullable Throwable failure;

  ScriptedNode(int id, Consumer<Portable> outbox) {
    this.id = id;
    this.outbox = outbox;
  }

  /** Moves the clock, and delivers each timer that falls due on the way at its own time. */
  void advance(long nanos, Consumer<ControlCommand> actor) {
    long end = Math.addExact(now, nanos);
    for (Timer next = timers.peek(); next != null && next.dueNanos() <= end; next = timers.peek()) {
      timers.remove();
      now = next.dueNanos();
      actor.accept(next.message());
    }
    now = end;
  }

  /** Fails the test if the actor has failed. */
  void check() {
    if (failure != null) {
      throw new AssertionError(failure.getMessage(), failure);
    }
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
    schedule(0, to, message);
  }

  @Override
  public <M> void schedule(long delayNanos, Port<M> to, M message) {
    timers.add(new Timer(now + delayNanos, scheduled++, (ControlCommand) message));
  }

  @Override
  public <M extends Portable> void sendTo(
      int node, long delayNanos, Port<? super M> to, M message) {
    outbox.accept(message);
  }

  @Override
  public void note(Portable note) {
    // The placements in the outbox say the same.
  }

  @Override
  public void observe(Supplier<? extends Portable> gauge) {
    // Nothing reads this node.
  }

  @Override
  public void fail(Throwable cause) {
    failure = cause;
  }
}
