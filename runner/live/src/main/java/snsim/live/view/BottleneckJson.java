package snsim.live.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.api.files.Json;
import snsim.experiment.diagnosis.WaitTable;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.HotLock;
import snsim.experiment.results.WaitCause;
import snsim.experiment.results.WaitPlace;
import snsim.kernel.Time;
import snsim.node.meter.Awaited;
import snsim.node.meter.LockedItem;

/** Where a snapshot's requests have waited lately, as the API gives it. */
public record BottleneckJson(Snapshot snapshot) {
  private static final int MOST_QUEUES = 10;

  /** A mean number of requests below this is shown as none. */
  private static final double NEGLIGIBLE = 0.005;

  /** A class with fewer requests in flight on average gets no sentence of its own. */
  private static final double PRESENT = 0.5;

  private record MeasuredQueue(ActorQueue queue, int node, double mean) {}

  /** Returns the sentence that names the bottleneck. */
  public String sentence() {
    return snapshot.window().waits().diagnosis().all().sentence();
  }

  /** Returns the answer to {@code GET /api/diagnosis}. */
  public Json json() {
    RecentWindow window = snapshot.window();
    Diagnosis diagnosis = window.waits().diagnosis();
    WaitCause cause = diagnosis.all().bottleneck();
    List<Integer> nodes = cause == null ? List.of() : cause.nodes();
    List<Json> others =
        diagnosis.classesHeldUpElsewhere().stream()
            .filter(name -> diagnosis.of(name).inFlight() >= PRESENT)
            .map(
                name ->
                    new Json().put("class", name).put("sentence", diagnosis.of(name).sentence()))
            .toList();
    return new Json()
        .put("from_s", Time.seconds(window.start.timeNanos()))
        .put("to_s", Time.seconds(window.end.timeNanos()))
        .put("sentence", sentence())
        .put("resource", cause == null ? null : cause.resource().key())
        .put("node", nodes.isEmpty() ? null : nodes.get(0))
        .put("nodes", nodes)
        .put("classes", others)
        .put("waits", diagnosis.all().resources().stream().map(this::resource).toList())
        .put("queues", queues())
        .put(
            "hot_rows",
            diagnosis.hotLocks().stream()
                .filter(lock -> lock.requests() >= NEGLIGIBLE)
                .map(BottleneckJson::hotRow)
                .toList());
  }

  /**
   * Returns each node's worst resource, and how many requests waited on the node. On the nodes of
   * the bottleneck the worst is its cause, even if requests queue for a symptom.
   */
  Json byNode() {
    WaitTable table = snapshot.window().waits().table();
    List<@Nullable String> worst = new ArrayList<>();
    List<Double> waiting = new ArrayList<>();
    for (int node = 0; node < table.nodes(); node++) {
      Awaited most = Awaited.CPU;
      double sum = 0;
      for (Awaited what : Awaited.QUEUES) {
        sum += table.waiting(what, node);
        most = table.waiting(what, node) > table.waiting(most, node) ? what : most;
      }
      worst.add(sum < NEGLIGIBLE ? null : most.key());
      waiting.add(MachineJson.thousandths(sum));
    }
    WaitCause cause = snapshot.window().waits().diagnosis().all().bottleneck();
    if (cause != null) {
      cause.nodes().forEach(node -> worst.set(node, cause.resource().key()));
    }
    return new Json().put("worst", worst).put("waiting", waiting);
  }

  private Json resource(WaitPlace place) {
    WaitTable table = snapshot.window().waits().table();
    Awaited what = place.resource();
    int worst = 0;
    for (int node = 1; node < table.nodes(); node++) {
      worst = table.waiting(what, node) > table.waiting(what, worst) ? node : worst;
    }
    boolean control = what == Awaited.ADMISSION;
    return new Json()
        .put("resource", what.key())
        .put("waiting", place.requests())
        .put("share", place.share())
        .put("node", control ? table.nodes() : worst)
        .put("waiting_there", control ? place.requests() : table.waiting(what, worst));
  }

  private List<Json> queues() {
    int nodes = snapshot.now().meters().nodes().size();
    List<MeasuredQueue> queues = new ArrayList<>();
    for (ActorQueue queue : ActorQueue.values()) {
      boolean control = queue == ActorQueue.ADMISSION;
      for (int node = control ? nodes : 0; node < (control ? nodes + 1 : nodes); node++) {
        double mean = queue.meanLength(snapshot.window(), node);
        if (mean >= NEGLIGIBLE) {
          queues.add(new MeasuredQueue(queue, node, mean));
        }
      }
    }
    queues.sort(Collections.reverseOrder(Comparator.comparingDouble(MeasuredQueue::mean)));
    return queues.stream().limit(MOST_QUEUES).map(this::queue).toList();
  }

  private Json queue(MeasuredQueue measured) {
    return new Json()
        .put("node", measured.node)
        .put("actor", measured.queue.port.name())
        .put("mean_queue", measured.mean)
        .put("queue", measured.queue.length(snapshot, measured.node));
  }

  private static Json hotRow(HotLock lock) {
    LockedItem item = lock.item();
    return new Json()
        .put("relation", item.relation())
        .put("node", item.node())
        .put("page", item.page())
        .put("row", item.row() == LockedItem.WHOLE_PAGE ? null : item.row())
        .put("waiting", lock.requests())
        .put("share", lock.share());
  }
}
