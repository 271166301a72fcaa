package snsim.node.network;

import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.Occupancy;
import snsim.node.meter.SpeedChange;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.NetworkSettings;
import snsim.workload.scenario.Scenario;

/**
 * Carries messages over a node's links of limited bandwidth, from the sender's CPU to the
 * receiver's. Without such a limit no link can delay a message, and the CPUs send to each other.
 */
public final class CommunicationManager extends SimActor<CommunicationManager.Command> {
  public static final Port<Command> PORT = new Port<>(7, "communication-manager");

  /** The messages that the communication manager accepts. */
  public sealed interface Command {}

  /**
   * The CPU has prepared a message.
   *
   * @param sent delivered on this node once the message has left it
   */
  public record Transmit(int toNode, ReachLink packet, @Nullable AddressedMessage<?> sent)
      implements Command {}

  /**
   * The first byte of a message has reached this node's link.
   *
   * @param receipt delivered when the last byte has passed the link
   */
  public record ReachLink(WorkOwner owner, long bytes, AddressedMessage<?> receipt)
      implements Command, Portable {}

  /** Changes the latency and the bandwidth, also for the messages that are on the links. */
  public record ApplyShift(Scenario scenario) implements Command {}

  private final Meters meters;
  private final Occupancy bothWays;
  private final NetworkLink outbound;
  private final NetworkLink inbound;
  private NetworkSettings settings;

  private CommunicationManager(NodeContext context) {
    super(context.node());
    meters = context.meters();
    settings = context.scenario().machine().network();
    bothWays =
        new Occupancy(meters, Awaited.NETWORK, 2, Gauge.NETWORK, null, Counter.NETWORK_NANOS);
    outbound = new NetworkLink(0, bytesPerSecond(settings), bothWays);
    inbound = new NetworkLink(1, bytesPerSecond(settings), bothWays);
  }

  public static SimActor<Command> create(NodeContext context) {
    return new CommunicationManager(context);
  }

  /**
   * Returns how a change of settings stretches what is on the links; unlimited ones hold nothing.
   */
  public static SpeedChange change(long now, NetworkSettings before, NetworkSettings after) {
    boolean wasLimited = before.bandwidthBytesPerSecond() != null;
    return new SpeedChange(now, wasLimited ? bytesPerSecond(before) / bytesPerSecond(after) : 1);
  }

  private static double bytesPerSecond(NetworkSettings settings) {
    Double bandwidth = settings.bandwidthBytesPerSecond();
    return bandwidth == null ? Double.POSITIVE_INFINITY : bandwidth;
  }

  @Override
  protected boolean onMessage(Command command) {
    if (command instanceof Transmit transmit) {
      onTransmit(transmit);
    } else if (command instanceof ReachLink arrive) {
      onArrive(arrive);
    } else if (command instanceof ApplyShift shift) {
      onShift(shift.scenario().machine().network());
    } else {
      return false;
    }
    return true;
  }

  private void onShift(NetworkSettings next) {
    SpeedChange change = change(node.now(), settings, next);
    if (change.factor() != 1) {
      node.reschedule(PORT, (sender, due) -> sender == node.id() ? change.move(due) : due);
      bothWays.follow(change);
    }
    outbound.follow(change, bytesPerSecond(next));
    inbound.follow(change, bytesPerSecond(next));
    settings = next;
  }

  private void onTransmit(Transmit transmit) {
    long latencyNanos = settings.latencyNanos();
    long now = node.now();
    long wait = outbound.waitNanos(now);
    long leftAt = outbound.carry(transmit.packet().owner(), now, transmit.packet().bytes());
    bothWays.countRequest(transmit.packet().owner(), now, now, now + wait);
    long held = node.heldNanos(wait + latencyNanos);
    meters.held(transmit.packet().owner(), held);
    transmit.packet().owner().send(now, wait + latencyNanos + held);
    node.sendTo(transmit.toNode(), wait + latencyNanos, PORT, transmit.packet());
    if (transmit.sent() != null) {
      node.schedule(leftAt - now, transmit.sent());
    }
  }

  private void onArrive(ReachLink arrive) {
    // At least a nanosecond, or an empty message could overtake one that is due right now.
    long delay =
        Math.max(1, inbound.carry(arrive.owner(), node.now(), arrive.bytes()) - node.now());
    bothWays.countRequest(arrive.owner(), node.now(), node.now(), node.now() + delay);
    meters.passedLink(arrive.owner().request(), delay);
    node.schedule(delay, arrive.receipt());
  }
}
