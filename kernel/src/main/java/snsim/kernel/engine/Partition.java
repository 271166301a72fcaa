package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import snsim.kernel.ActorTree;
import snsim.kernel.Model;
import snsim.kernel.Port;
import snsim.kernel.Portable;

/**
 * Some of a model's nodes, under one parent actor and in one JVM. They start on the partition's own
 * {@link NodeRunner}, but may move to those of other partitions in the same JVM.
 */
public final class Partition implements AutoCloseable {
  private final int index;
  private final NodeRunner runner;
  private final List<HostedNode> nodes = new ArrayList<>();
  private final Map<Integer, Port<?>> ports = new TreeMap<>();
  private final Runnable stopActors;

  /** Builds and spawns the actors of the nodes that the partitioning gives to this index. */
  public Partition(ActorHost host, Model model, Partitioning partitioning, int index) {
    if (model.nodes() > EventOrder.MAX_NODES) {
      throw new IllegalArgumentException("a model has at most " + EventOrder.MAX_NODES + " nodes");
    }
    this.index = index;
    this.runner = new NodeRunner(model);
    for (int id = 0; id < model.nodes(); id++) {
      if (partitioning.owners()[id] == index) {
        nodes.add(new HostedNode(id, runner));
      }
    }
    runner.adopt(nodes); // So that constructors can send to other nodes.
    List<ActorTree<?>> trees = new ArrayList<>();
    for (HostedNode node : nodes) {
      trees.add(model.build(node));
      node.deferInstants();
    }
    runner.adopt(nodes); // Again, to find the events that the nodes have given themselves.
    trees.forEach(this::collectPorts);
    this.stopActors = host.spawn(nodes, trees);
  }

  public NodeRunner runner() {
    return runner;
  }

  /** Reads the nodes at the given time. All earlier events must be done. */
  public PartitionReading read(long timeNanos) {
    List<NodeReading> readings = nodes.stream().map(node -> node.read(timeNanos)).toList();
    List<PartitionReading.ActorKind> kinds = new ArrayList<>();
    long events = 0;
    for (Port<?> port : ports.values()) {
      PartitionReading.ActorKind kind = kindOf(port, readings);
      kinds.add(kind);
      events += kind.messages();
    }
    return new PartitionReading(
        index, events, runner.windows(), runner.waitingNanos(), List.copyOf(kinds), readings);
  }

  /** Puts a question to the nodes at the given time. All earlier events must be done. */
  public NodeAnswers ask(long timeNanos, Portable question) {
    SortedMap<Integer, Portable> answers = new TreeMap<>();
    for (HostedNode node : nodes) {
      Portable answer = node.ask(timeNanos, question);
      if (answer != null) {
        answers.put(node.id(), answer);
      }
    }
    return new NodeAnswers(answers);
  }

  @Override
  public void close() {
    stopActors.run();
  }

  List<HostedNode> nodes() {
    return nodes;
  }

  private PartitionReading.ActorKind kindOf(Port<?> port, List<NodeReading> readings) {
    long messages = 0;
    long timedMessages = 0;
    long timedNanos = 0;
    for (int i = 0; i < nodes.size(); i++) {
      messages += readings.get(i).messages()[port.index()];
      timedMessages += nodes.get(i).records().timedMessages(port.index());
      timedNanos += nodes.get(i).records().timedNanos(port.index());
    }
    return new PartitionReading.ActorKind(
        port.index(), port.name(), messages, timedMessages, timedNanos);
  }

  private void collectPorts(ActorTree<?> tree) {
    ports.putIfAbsent(tree.port().index(), tree.port());
    tree.children().forEach(this::collectPorts);
  }
}
