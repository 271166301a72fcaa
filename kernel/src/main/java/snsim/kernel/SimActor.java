package snsim.kernel;

import org.apache.pekko.actor.typed.Behavior;
import org.apache.pekko.actor.typed.ExtensibleBehavior;
import org.apache.pekko.actor.typed.Signal;
import org.apache.pekko.actor.typed.TypedActorContext;
import org.apache.pekko.actor.typed.javadsl.Behaviors;

/**
 * A Pekko Typed behaviour that lives in simulated time. It sends only through its {@link Node}, and
 * is never restarted: a handler that throws, or a message that it has no case for, ends the run.
 *
 * @param <M> the actor's protocol
 */
public abstract class SimActor<M> extends ExtensibleBehavior<M> {
  protected final Node node;

  protected SimActor(Node node) {
    this.node = node;
  }

  /**
   * Handles one message at the node's current time. Actors dispatch with a chain of {@code
   * instanceof}, the most frequent message first, which is faster than Pekko's {@code
   * ReceiveBuilder}. Java 17 cannot check that such a chain is complete, so its last branch must
   * return false.
   *
   * @return whether the actor has a case for the message
   */
  protected abstract boolean onMessage(M message);

  @Override
  public final Behavior<M> receive(TypedActorContext<M> context, M message) {
    try {
      if (!onMessage(message)) {
        throw new UnhandledMessage(message);
      }
    } catch (Exception | Error e) { // Pekko would log it, and go on without the actor.
      node.fail(e);
    }
    return Behaviors.same();
  }

  @Override
  public final Behavior<M> receiveSignal(TypedActorContext<M> context, Signal signal) {
    return Behaviors.same();
  }
}
