package snsim.kernel;

/**
 * The address of an actor within any node. Unlike an {@code ActorRef} it is the same on every node
 * and in every JVM.
 *
 * @param index unique among one node's actors, below {@link #LIMIT}; a node's parent actor has 0
 * @param name the actor's name in its path, in telemetry and in errors
 * @param <M> the actor's protocol
 */
public record Port<M>(int index, String name) {
  /** How many actors a node can have. */
  public static final int LIMIT = 16;

  public Port {
    if (index < 0 || index >= LIMIT) {
      throw new IllegalArgumentException("port " + index + " is not in 0.." + (LIMIT - 1));
    }
  }

  /** Attaches this address to a message, usually a reply that another actor will send. */
  public AddressedMessage<M> address(M message) {
    return new AddressedMessage<>(this, message);
  }
}
