package snsim.node.network;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Letter;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.node.meter.Origin;

/** Sends messages to other nodes, and charges the CPUs at both ends and the wire between them. */
public final class CommunicationManager {
  public static final Port<Command> PORT = new Port<>(7, "communication-manager");

  /** The protocol. */
  public sealed interface Command {}

  /**
   * Delivers a letter on a node. One class's letters from one node to another stay in order. A
   * letter to this node is free and immediate; for one to the control node only the sender pays.
   *
   * @param bytes the payload, which is copied at both ends; 0 for a control message
   * @param packets how many packets carry the bytes; each pays to be sent and received
   * @param letter its message must be {@link Portable}
   * @param sent delivered on this node once its CPU has done its part
   */
  public record Send(
      Origin origin,
      int toNode,
      long bytes,
      int packets,
      Letter<?> letter,
      @Nullable Letter<?> sent)
      implements Command {

    /** Sends one packet, and asks for no notice. */
    public Send(Origin origin, int toNode, long bytes, Letter<?> letter) {
      this(origin, toNode, bytes, 1, letter, null);
    }
  }

  private CommunicationManager() {}
}
