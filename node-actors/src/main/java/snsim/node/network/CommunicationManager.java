package snsim.node.network;

import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.Occupancy;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.NetworkSettings;

/** Sends messages to other nodes, and charges for the CPUs at both ends and for the network. */
public final class CommunicationManager extends SimActor<CommunicationManager.Command> {
  public static final Port<Command> PORT = new Port<>(7, "communication-manager");

  /** The messages that the communication manager accepts. */
  public sealed interface Command {}

  /**
   * Delivers a message on any node. One workload class's messages between two nodes stay in order.
   * A message to this node is free and immediate. For one to the control node only the sender pays.
   *
   * @param bytes the data, which is copied at both ends; 0 for a control message
   * @param packets how many packets carry the bytes; each costs a send and a receive
   * @param payload the message to deliver, which must be {@link Portable}
   * @param sent delivered on this node once the message has left it
   */
  public record Send(
      WorkOwner owner,
      int toNode,
      long bytes,
      int packets,
      AddressedMessage<?> payload,
      @Nullable AddressedMessage<?> sent)
      implements Command {}

  /** The CPU has prepared a message for a link of limited bandwidth. */
  record Transmit(Send send) implements Command {}

  /** The first byte of a message has reached this node's link of limited bandwidth. */
  public record ReachLink(long bytes, Cpu.HandleMessage receipt) implements Command, Portable {}

  private final Meters meters;
  private final Costs costs;
  private final double copyPerByte;
  private final long latencyNanos;
  private final int controlNode;
  private final boolean limited;
  private final NetworkLink outbound;
  private final NetworkLink inbound;

  private CommunicationManager(NodeContext context) {
    super(context.node());
    meters = context.meters();
    costs = context.costs();
    copyPerByte = costs.copyPage() / context.hardware().pageSizeBytes();
    controlNode = context.controlNode();
    NetworkSettings network = context.scenario().machine().network();
    latencyNanos = network.latencyNanos();
    Double bandwidth = network.bandwidthBytesPerSecond();
    limited = bandwidth != null;
    double bytesPerSecond = bandwidth == null ? Double.POSITIVE_INFINITY : bandwidth;
    Occupancy bothWays = new Occupancy(meters, 2, Gauge.NETWORK, null);
    outbound = new NetworkLink(bytesPerSecond, bothWays);
    inbound = new NetworkLink(bytesPerSecond, bothWays);
  }

  public static SimActor<Command> create(NodeContext context) {
    return new CommunicationManager(context);
  }

  /** Has a node's communication manager send one packet, with no notice when it has left. */
  public static void send(
      Node from, WorkOwner owner, int to, long bytes, AddressedMessage<?> payload) {
    from.send(PORT, new Send(owner, to, bytes, 1, payload, null));
  }

  @Override
  protected boolean onMessage(Command command) {
    if (command instanceof Send send) {
      onSend(send);
    } else if (command instanceof Transmit transmit) {
      onTransmit(transmit.send());
    } else if (command instanceof ReachLink arrive) {
      onArrive(arrive);
    } else {
      return false;
    }
    return true;
  }

  private void onSend(Send send) {
    if (send.toNode() == node.id()) {
      node.send(send.payload());
      if (send.sent() != null) {
        node.send(send.sent());
      }
      return;
    }
    WorkOwner owner = send.owner();
    meters.add(owner, Counter.PACKETS, send.packets());
    meters.add(owner, Counter.NETWORK_BYTES, (double) send.bytes());
    meters.add(owner, Counter.NETWORK_NANOS, (double) latencyNanos);
    double instructions = cost(send, costs.sendMessage());
    boolean toControl = send.toNode() == controlNode;
    if (limited && !toControl) {
      node.send(
          Cpu.PORT, new Cpu.HandleMessage(owner, instructions, PORT.address(new Transmit(send))));
    } else {
      // No link can delay the message, so it goes straight from this CPU to the receiver's.
      AddressedMessage<?> far = toControl ? send.payload() : Cpu.PORT.address(receipt(send));
      node.send(
          Cpu.PORT, new Cpu.DispatchMessage(owner, instructions, send.toNode(), far, send.sent()));
    }
  }

  private void onTransmit(Send send) {
    long now = node.now();
    long wait = outbound.waitNanos(now);
    long leftAt = outbound.carry(now, send.bytes());
    meters.add(send.owner(), Counter.NETWORK_NANOS, (double) wait);
    meters.held(send.owner(), node.heldNanos(wait + latencyNanos));
    node.sendTo(
        send.toNode(), wait + latencyNanos, PORT, new ReachLink(send.bytes(), receipt(send)));
    if (send.sent() != null) {
      node.schedule(leftAt - now, send.sent());
    }
  }

  private void onArrive(ReachLink arrive) {
    // At least a nanosecond, or an empty message could overtake one that is due right now.
    long delay = Math.max(1, inbound.carry(node.now(), arrive.bytes()) - node.now());
    meters.add(arrive.receipt().owner(), Counter.NETWORK_NANOS, (double) delay);
    node.schedule(delay, Cpu.PORT, arrive.receipt());
  }

  private Cpu.HandleMessage receipt(Send send) {
    return new Cpu.HandleMessage(send.owner(), cost(send, costs.receiveMessage()), send.payload());
  }

  private double cost(Send send, double perPacket) {
    return send.packets() * perPacket + send.bytes() * copyPerByte;
  }
}
