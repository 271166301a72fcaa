package snsim.node.cpu;

import snsim.kernel.Node;
import snsim.kernel.UnhandledMessage;
import snsim.node.context.NodeContext;
import snsim.node.context.SendingTime;
import snsim.node.cpu.Cpu.CpuRequest;
import snsim.node.cpu.Cpu.ReceiveMessage;
import snsim.node.cpu.Cpu.SendMessage;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.network.CommunicationManager;
import snsim.node.network.CommunicationManager.ReachLink;
import snsim.node.network.CommunicationManager.Transmit;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.Scenario;

/**
 * What a network message costs the CPUs at both ends, and where it goes when that work is done. It
 * also tells the kernel how soon this node's messages can arrive.
 */
final class MessageWork {
  private final Node node;
  private final Meters meters;
  private final int controlNode;
  private final Catalog catalog;

  /** The latency at time 0, below which no shift can go. */
  private final long lookaheadNanos;

  private double perSend;
  private double perReceive;
  private double copyPerByte;
  private long latencyNanos;

  /** Whether messages go over the links. It stays so, or they could overtake those on a link. */
  private boolean limited;

  /** The least delay from an event to the arrival of a message that is asked for in or after it. */
  private long leastDelayNanos;

  MessageWork(NodeContext context) {
    node = context.node();
    meters = context.meters();
    lookaheadNanos = context.latencyNanos();
    controlNode = context.controlNode();
    catalog = context.catalog();
    leastDelayNanos = context.signalNanos();
  }

  /** Takes new settings. The least delay never rises, since earlier requests may still run. */
  void follow(Scenario scenario) {
    perSend = scenario.costs().sendMessage();
    perReceive = scenario.costs().receiveMessage();
    copyPerByte = scenario.costs().copyPage() / scenario.machine().pageSizeBytes();
    latencyNanos = scenario.machine().network().latencyNanos();
    limited |= scenario.machine().network().bandwidthBytesPerSecond() != null;
    boolean taken = SendingTime.isAlwaysTaken(scenario, catalog);
    long sendingNanos = taken ? SendingTime.quickBoundNanos(scenario) : 0;
    leastDelayNanos = Math.min(leastDelayNanos, lookaheadNanos + sendingNanos);
  }

  /** Makes the node's promise. A message that already waits for a CPU could leave at any time. */
  void promise(boolean anyWaits) {
    node.promise(anyWaits ? lookaheadNanos : leastDelayNanos);
  }

  /** Counts a message to another node, and returns the instructions for sending it. */
  double count(SendMessage send) {
    meters.add(send.owner(), Counter.PACKETS, send.packets());
    meters.add(send.owner(), Counter.NETWORK_BYTES, (double) send.bytes());
    meters.add(send.owner(), Counter.NETWORK_NANOS, (double) latencyNanos);
    return cost(send, perSend);
  }

  /** Passes on a message whose work at this node's CPUs ends after a delay. */
  void pass(CpuRequest work, long delayNanos) {
    if (work instanceof ReceiveMessage receive) {
      meters.passedCpu(delayNanos);
      node.schedule(delayNanos, receive.done());
    } else if (work instanceof SendMessage send) {
      passOutgoing(send, delayNanos);
    } else {
      throw new UnhandledMessage(work);
    }
  }

  private void passOutgoing(SendMessage send, long delayNanos) {
    send.owner()
        .send(node.now() + delayNanos, latencyNanos + node.heldNanos(delayNanos + latencyNanos));
    if (send.toNode() == controlNode || !limited) {
      meters.held(send.owner(), node.heldNanos(delayNanos + latencyNanos));
    }
    if (send.toNode() == controlNode) {
      node.forward(controlNode, delayNanos + latencyNanos, send.payload());
    } else {
      var receipt = new ReceiveMessage(send.owner(), cost(send, perReceive), send.payload());
      if (limited) {
        var packet = new ReachLink(send.owner(), send.bytes(), Cpu.PORT.address(receipt));
        node.schedule(
            delayNanos,
            CommunicationManager.PORT,
            new Transmit(send.toNode(), packet, send.sent()));
        return;
      }
      node.sendTo(send.toNode(), delayNanos + latencyNanos, Cpu.PORT, receipt);
    }
    if (send.sent() != null) {
      node.schedule(delayNanos, send.sent());
    }
  }

  private double cost(SendMessage send, double perPacket) {
    return send.packets() * perPacket + send.bytes() * copyPerByte;
  }
}
