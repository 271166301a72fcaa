package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import snsim.kernel.ActorTree;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Model;
import snsim.kernel.Port;
import snsim.kernel.Time;

/**
 * Some of a model's nodes, run by one thread at a time. Partitions advance in windows of simulated
 * time, too short for a message sent in one to arrive in it. Their driver repeats:
 *
 * <ol>
 *   <li>take each partition's {@link #bound()} and then its {@link #takeOutbox() outbox};
 *   <li>have the receiving nodes' partitions {@link #accept} those events;
 *   <li>call {@link #runWindow} on each with the least bound, until that reaches the goal time.
 * </ol>
 */
public final class Partition implements AutoCloseable {
  private static final int ELSEWHERE = -1;

  private final int index;
  private final long lookaheadNanos;
  private final int[] slotOfNode;
  private final HostedNode[] nodes;
  private final ReadyNodes readyNodes;
  private final HandlerTimer timer = new HandlerTimer();
  private final Map<Integer, Port<?>> ports = new TreeMap<>();
  private final Runnable stopActors;
  private OutgoingEvents outbox = new OutgoingEvents();
  private OutgoingEvents takenLast = new OutgoingEvents();
  private OutgoingEvents takenBefore = new OutgoingEvents();
  private RunningNode running = RunningNode.ofThisThread();

  /** What the nodes send each other during a broadcast; null at other times. */
  private @Nullable OutgoingEvents heldBack;

  private long doneBefore;
  private long windows;
  private long waitingNanos;

  /** Builds and spawns the actors of the nodes that the partitioning gives to this index. */
  public Partition(ActorHost host, Model model, Partitioning partitioning, int index) {
    if (model.lookaheadNanos() <= 0 || model.nodes() > EventOrder.MAX_NODES) {
      throw new IllegalArgumentException(
          "a model needs a positive lookahead and at most " + EventOrder.MAX_NODES + " nodes");
    }
    this.index = index;
    this.lookaheadNanos = model.lookaheadNanos();
    this.slotOfNode = new int[model.nodes()];
    InstantQueue instants = new InstantQueue();
    List<HostedNode> own = new ArrayList<>();
    for (int id = 0; id < slotOfNode.length; id++) {
      slotOfNode[id] = partitioning.owners()[id] == index ? own.size() : ELSEWHERE;
      if (slotOfNode[id] != ELSEWHERE) {
        own.add(new HostedNode(id, this, instants, timer));
      }
    }
    HostedNode[] hosted = own.toArray(HostedNode[]::new);
    this.nodes = hosted;
    this.readyNodes = new ReadyNodes(hosted.length, this::runNode);
    List<ActorTree<?>> trees = new ArrayList<>();
    for (int slot = 0; slot < hosted.length; slot++) {
      trees.add(model.build(hosted[slot]));
      hosted[slot].deferInstants();
      readyNodes.announce(slot, hosted[slot].nextTime());
    }
    trees.forEach(this::collectPorts);
    this.stopActors = host.spawn(own, trees);
  }

  /** Returns the time of the earliest event that is pending here or waits in the outbox. */
  public long bound() {
    return Math.min(readyNodes.earliest(), outbox.earliest());
  }

  /**
   * Returns the events sent to other partitions. The result stays valid through the next call,
   * because another thread may still be reading it when this partition has finished one more
   * window.
   */
  public OutgoingEvents takeOutbox() {
    OutgoingEvents full = outbox;
    outbox = takenBefore;
    outbox.clear();
    takenBefore = takenLast;
    takenLast = full;
    return full;
  }

  /** Takes in an event from another partition's outbox, in any order. */
  public void accept(int node, long timeNanos, long order, Object message) {
    if (timeNanos < doneBefore) {
      throw new SimulationFailure(
          "node %d got an event for %d ns, but has run to %d ns (message: %s)"
              .formatted(node, timeNanos, doneBefore, message),
          null);
    }
    route(node, timeNanos, order, message);
  }

  /** Handles the events before {@code leastBound + lookahead} that are also before the goal. */
  public void runWindow(long leastBound, long goalNanos) {
    doneBefore = Math.min(goalNanos, Math.min(leastBound, Time.LIMIT) + lookaheadNanos);
    windows++;
    running = running.onThisThread();
    try {
      readyNodes.runBefore(doneBefore);
    } finally {
      running.node = null;
    }
  }

  /**
   * Delivers a message on each node that has its port. All earlier events must be done. What the
   * nodes send each other in answer is held back until all have had the message, so that the events
   * which a node finds do not depend on the partitioning.
   */
  public void broadcast(long timeNanos, AddressedMessage<?> addressed) {
    OutgoingEvents sent = new OutgoingEvents();
    heldBack = sent;
    running = running.onThisThread();
    try {
      for (int slot = 0; slot < nodes.length; slot++) {
        running.node = nodes[slot];
        nodes[slot].inject(timeNanos, addressed);
        readyNodes.announce(slot, nodes[slot].nextTime());
      }
    } finally {
      running.node = null;
      heldBack = null;
    }
    for (int i = 0; i < sent.size(); i++) {
      route(sent.node(i), sent.time(i), sent.order(i), sent.message(i));
    }
  }

  /** Adds wall time spent waiting for other partitions to the telemetry. */
  public void waited(long nanos) {
    waitingNanos += nanos;
  }

  /** Reads the nodes at the given time. All earlier events must be done. */
  public PartitionReading read(long timeNanos) {
    List<NodeReading> readings = Arrays.stream(nodes).map(node -> node.read(timeNanos)).toList();
    List<PartitionReading.ActorKind> kinds = new ArrayList<>();
    for (Port<?> port : ports.values()) {
      long messages = readings.stream().mapToLong(node -> node.messages()[port.index()]).sum();
      kinds.add(timer.read(port, messages));
    }
    return new PartitionReading(
        index, events(), windows, waitingNanos, List.copyOf(kinds), readings);
  }

  @Override
  public void close() {
    stopActors.run();
  }

  long events() {
    return timer.messages();
  }

  long windows() {
    return windows;
  }

  long lookaheadNanos() {
    return lookaheadNanos;
  }

  void route(int node, long timeNanos, long order, Object message) {
    int slot = slotOfNode[node];
    if (heldBack != null) {
      heldBack.add(node, timeNanos, order, message);
    } else if (slot == ELSEWHERE) {
      outbox.add(node, timeNanos, order, message);
    } else {
      nodes[slot].add(timeNanos, order, message);
      readyNodes.announce(slot, timeNanos);
    }
  }

  private long runNode(int slot, long endNanos) {
    running.node = nodes[slot];
    return nodes[slot].runBefore(endNanos);
  }

  private void collectPorts(ActorTree<?> tree) {
    ports.putIfAbsent(tree.port().index(), tree.port());
    tree.children().forEach(this::collectPorts);
  }
}
