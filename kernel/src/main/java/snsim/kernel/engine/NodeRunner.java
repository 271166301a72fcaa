package snsim.kernel.engine;

import java.util.Arrays;
import java.util.List;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Model;

/**
 * The nodes that one thread runs. It handles their events in windows of simulated time, each too
 * short for a message sent in it to arrive in it. {@link WindowLoop} chooses the windows.
 */
public final class NodeRunner {
  private static final int ELSEWHERE = -1;

  /** Every 509th handler is timed: a prime, so as not to match a cycle of messages. */
  private static final int TIMING_PERIOD = 509;

  private final Lookahead lookahead;
  private final InstantQueue instants = new InstantQueue();
  private final int[] slotOfNode;
  private HostedNode[] nodes = {};
  private ReadyNodes readyNodes = new ReadyNodes(nodes);
  private OutgoingEvents outbox = new OutgoingEvents();

  /** During a broadcast, even the messages to this runner's own nodes wait in the outbox. */
  private boolean holdingBack;

  private long doneBefore;
  private long windows;
  private long waitingNanos;
  private long timingPeriods;
  private int untilTimed = TIMING_PERIOD;

  NodeRunner(Model model) {
    lookahead = new Lookahead(model.lookaheadNanos(), model.windowNanos());
    slotOfNode = new int[model.nodes()];
    Arrays.fill(slotOfNode, ELSEWHERE);
  }

  /** Takes in an event from another runner's outbox, in any order. */
  public void accept(int node, long timeNanos, long order, Object message) {
    if (timeNanos < doneBefore) {
      throw new SimulationFailure(
          "node %d got an event for %d ns, but has run to %d ns (message: %s)"
              .formatted(node, timeNanos, doneBefore, message),
          null);
    }
    route(node, timeNanos, order, message);
  }

  /** Adds wall time spent waiting for other runners to the telemetry. */
  public void waited(long nanos) {
    waitingNanos += nanos;
  }

  /**
   * Delivers a message on each node that has its port. All earlier events must be done, and none
   * may be on its way between runners. What the nodes send each other in answer is held back until
   * all have had the message, so that the events which a node finds do not depend on its runner.
   */
  public void broadcast(long timeNanos, AddressedMessage<?> addressed) {
    holdingBack = true;
    try {
      readyNodes.visitAll(node -> node.inject(timeNanos, addressed));
    } finally {
      holdingBack = false;
    }
    OutgoingEvents sent = outbox;
    outbox = new OutgoingEvents();
    for (int i = 0; i < sent.size(); i++) {
      route(sent.node(i), sent.time(i), sent.order(i), sent.message(i));
    }
  }

  /** Runs the given nodes from now on, in place of those that it had. */
  void adopt(List<HostedNode> adopted) {
    for (HostedNode node : nodes) {
      slotOfNode[node.id()] = ELSEWHERE;
    }
    nodes = adopted.toArray(HostedNode[]::new);
    for (int slot = 0; slot < nodes.length; slot++) {
      slotOfNode[nodes[slot].id()] = slot;
      nodes[slot].moveTo(this);
    }
    readyNodes = new ReadyNodes(nodes);
  }

  /** Takes the clock and the count of windows of a runner that has worked while this one rested. */
  void catchUpWith(NodeRunner other) {
    doneBefore = other.doneBefore;
    windows = other.windows;
  }

  /** Handles all events before a time, which no message still to come may precede. */
  void runBefore(long endNanos) {
    doneBefore = endNanos;
    windows++;
    readyNodes.runBefore(endNanos);
  }

  /** Returns the earliest time at which a pending event here can lead to one on another node. */
  long promise() {
    return readyNodes.promise(lookahead);
  }

  /** Returns the same for the events in the outbox, of whose receivers nothing is known here. */
  long promiseOfOutbox() {
    return lookahead.arrival(outbox.earliest(), lookahead.leastNanos());
  }

  /** Returns the events that were sent to other runners' nodes since it was last cleared. */
  OutgoingEvents outbox() {
    return outbox;
  }

  boolean runs(int node) {
    return slotOfNode[node] != ELSEWHERE;
  }

  void route(int node, long timeNanos, long order, Object message) {
    int slot = slotOfNode[node];
    if (slot == ELSEWHERE || holdingBack) {
      outbox.add(node, timeNanos, order, message);
    } else {
      nodes[slot].add(timeNanos, order, message);
      readyNodes.announce(slot, timeNanos);
    }
  }

  /** Counts a message, and returns whether its handler is among the few that are timed. */
  boolean countMessage() {
    if (--untilTimed != 0) {
      return false;
    }
    untilTimed = TIMING_PERIOD;
    timingPeriods++;
    return true;
  }

  /** Returns how many messages this runner has delivered. */
  public long messages() {
    return timingPeriods * TIMING_PERIOD + (TIMING_PERIOD - untilTimed);
  }

  /** Returns how many windows the run has had so far. */
  public long windows() {
    return windows;
  }

  /** Returns the wall time spent waiting for other runners so far. */
  public long waitingNanos() {
    return waitingNanos;
  }

  long doneBefore() {
    return doneBefore;
  }

  Lookahead lookahead() {
    return lookahead;
  }

  InstantQueue instants() {
    return instants;
  }
}
