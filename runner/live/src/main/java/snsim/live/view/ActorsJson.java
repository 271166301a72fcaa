package snsim.live.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import snsim.api.files.Json;
import snsim.control.ControlNode;
import snsim.control.deadlock.DeadlockDetector;
import snsim.experiment.run.Telemetry;
import snsim.experiment.run.WorkerLoad;
import snsim.kernel.Time;
import snsim.kernel.engine.NodeReading;
import snsim.kernel.engine.PartitionReading;
import snsim.kernel.engine.PartitionReading.ActorKind;

/** A snapshot's actors, partitions and workers, as the API gives them. */
public record ActorsJson(Snapshot snapshot) {
  private static final int PARENT_PORT = 0;

  /** The control node's child actors. No other node has them. */
  private static final List<Integer> CONTROL_PORTS =
      List.of(ControlNode.PORT.index(), DeadlockDetector.PORT.index());

  /** Returns the number of the control node, which is the last. */
  public int lastNode() {
    return snapshot.now().meters().nodes().size();
  }

  /** Returns one node's actors, the parent first. */
  public Json node(int node) {
    NodeReading now = snapshot.now().reading().nodes().get(node);
    NodeReading before = snapshot.window().start.reading().nodes().get(node);
    List<ActorKind> kinds = Telemetry.of(snapshot.now().reading(), 0).actors();
    List<Json> actors = new ArrayList<>();
    for (ActorKind kind : kinds) {
      if (kind.port() == PARENT_PORT
          || CONTROL_PORTS.contains(kind.port()) == (node == lastNode())) {
        actors.add(actor(kind, kinds.get(PARENT_PORT), before, now));
      }
    }
    return new Json().put("node", node).put("time_s", snapshot.timeSeconds()).put("actors", actors);
  }

  /** Returns how fast each partition has run lately, and what each worker holds. */
  public Json execution() {
    List<PartitionReading> now = snapshot.now().reading().partitions();
    List<PartitionReading> before = snapshot.before().reading().partitions();
    // The partitions may have been reassigned after the loss of a worker.
    List<PartitionReading> earlier = before.size() == now.size() ? before : now;
    List<Json> partitions =
        IntStream.range(0, now.size())
            .mapToObj(i -> partition(earlier.get(i), now.get(i)))
            .toList();
    List<Json> workers = snapshot.workers().stream().map(ActorsJson::worker).toList();
    return new Json().put("partitions", partitions).put("workers", workers);
  }

  private static Json worker(WorkerLoad load) {
    return new Json()
        .put("name", load.name())
        .put("partitions", load.partitions())
        .put("bytes_sent", load.bytesSent());
  }

  private Json actor(ActorKind kind, ActorKind parent, NodeReading before, NodeReading now) {
    int port = kind.port();
    Optional<ActorQueue> queue = ActorQueue.at(port);
    double recent = (double) (now.messages()[port] - before.messages()[port]);
    long nanos = snapshot.now().timeNanos() - snapshot.window().start.timeNanos();
    return new Json()
        .put("name", kind.name())
        .put("parent", port == PARENT_PORT ? null : parent.name())
        .put("messages", now.messages()[port])
        .put("messages_per_s", recent / Time.seconds(nanos))
        .put("pending", now.pending()[port])
        .put("queue", queue.map(each -> each.length(snapshot, now.node())).orElse(Double.NaN))
        .put(
            "mean_queue",
            queue.map(each -> each.meanLength(snapshot.window(), now.node())).orElse(Double.NaN));
  }

  private Json partition(PartitionReading before, PartitionReading now) {
    double events = (double) (now.events() - before.events());
    long windows = now.windows() - before.windows();
    double waited = Math.max(0, Time.seconds(now.waitingNanos() - before.waitingNanos()));
    return new Json()
        .put("partition", now.partition())
        .put("nodes", now.nodes().size())
        .put("events_per_s", events / snapshot.wallSeconds())
        .put("window_s", Time.seconds(snapshot.simulatedNanos()) / windows)
        .put("events_per_window", events / windows)
        .put("waiting", waited / snapshot.wallSeconds());
  }
}
