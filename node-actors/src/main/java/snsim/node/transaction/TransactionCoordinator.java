package snsim.node.transaction;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.RequestId;
import snsim.kernel.Node;
import snsim.kernel.UnhandledMessage;
import snsim.node.inspect.Inspection;
import snsim.node.inspect.NodeFindings;
import snsim.node.inspect.RequestAge;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.Meters;
import snsim.node.meter.Stopwatch;
import snsim.node.path.JobTrail;
import snsim.node.path.PathLog;
import snsim.node.path.PathSpan;
import snsim.node.path.RequestStage;
import snsim.node.trace.AttemptNote;

/**
 * Runs the requests whose home is this node, as many at once as the multiprogramming level allows.
 * The others wait in the input queue, first come, first served. A restarted request keeps its slot.
 */
final class TransactionCoordinator {
  /** The usual number of spans from a message to a participant until its answer. */
  private static final int SPANS_PER_EXCHANGE = 6;

  private record QueuedRequest(Request request, long since) {}

  private final NodeServices services;
  private final Node node;
  private final Meters meters;
  private final TransactionParticipant local;
  private int slots;
  private final Queue<QueuedRequest> inputQueue = new ArrayDeque<>();
  private final Long2ObjectMap<Attempt> running = new Long2ObjectOpenHashMap<>();
  private long nextSerial;

  TransactionCoordinator(NodeServices services, TransactionParticipant local) {
    this.services = services;
    this.node = services.node();
    this.meters = services.context().meters();
    this.local = local;
    services.context().inspector().listedBy(this::list);
    services.context().inspector().describedBy(this::describe);
    followLevel();
  }

  /** Takes the present multiprogramming level. Requests beyond a lower one run on to their end. */
  void followLevel() {
    Integer level = services.context().present().machine().multiprogrammingLevel();
    slots = level == null ? Integer.MAX_VALUE : level;
    fillSlots();
  }

  void submit(Request request) {
    if (running.size() < slots) {
      meters.waits().serve(request.owner().workloadClass(), Awaited.SLOTS, node.now(), 1);
      begin(request, node.now(), newPath(request, node.now()));
    } else {
      inputQueue.add(new QueuedRequest(request, node.now()));
      meters.level(Gauge.INPUT_QUEUE).add(node.now(), 1);
      meters.waits().queue(request.owner().workloadClass(), Awaited.SLOTS, node.now(), 1);
    }
  }

  /** Returns the number of requests that run or wait here. */
  int requests() {
    return running.size() + inputQueue.size();
  }

  /** Passes on a participant's answer, unless the attempt has been aborted meanwhile. */
  void answered(long key, int from, @Nullable Stopwatch watch) {
    Attempt attempt = running.get(key);
    if (attempt != null) {
      attempt.answered(from, watch);
    }
  }

  /** Ends a running attempt and its request, and gives its slot to the next in the queue. */
  void end(long key, RequestEnding ending) {
    Request request = running.remove(key).request();
    meters.waits().serve(request.owner().workloadClass(), Awaited.SLOTS, node.now(), -1);
    fillSlots();
    request.onEnd().accept(ending);
  }

  private void fillSlots() {
    while (running.size() < slots && !inputQueue.isEmpty()) {
      QueuedRequest next = inputQueue.remove();
      meters.level(Gauge.INPUT_QUEUE).add(node.now(), -1);
      int workloadClass = next.request().owner().workloadClass();
      meters.waits().queue(workloadClass, Awaited.SLOTS, node.now(), -1);
      meters.waits().serve(workloadClass, Awaited.SLOTS, node.now(), 1);
      double waited = (double) (node.now() - next.since());
      meters.add(next.request().owner(), Counter.ADMISSION_NANOS, waited);
      begin(next.request(), node.now(), newPath(next.request(), next.since()));
    }
  }

  /** Aborts a deadlock's victim and starts it again, unless it has ended meanwhile. */
  void restart(RequestId victim) {
    Attempt attempt = running.get(victim.key());
    if (attempt != null && attempt.abort()) {
      running.remove(victim.key());
      meters.add(attempt.request().owner(), Counter.DEADLOCKS, 1);
      begin(attempt.request(), attempt.admittedNanos(), attempt.path());
    }
  }

  /** Starts the path of a request that came here at the given time. A job carries its own. */
  private @Nullable PathLog newPath(Request request, long submittedNanos) {
    return request.work() instanceof Request.StepsWork ? null : queuedPath(request, submittedNanos);
  }

  private PathLog queuedPath(Request request, long submittedNanos) {
    int exchanges = request.work() instanceof TransactionPlan plan ? plan.operations().size() : 0;
    PathLog path =
        new PathLog(node.id(), request.arrivalNanos(), SPANS_PER_EXCHANGE * exchanges + 4);
    path.enter(RequestStage.INPUT_QUEUE, Awaited.SLOTS, submittedNanos);
    return path;
  }

  private void list(Consumer<RequestAge> ages) {
    running.values().forEach(attempt -> ages.accept(attempt.request().ageAt(node.now())));
    inputQueue.forEach(queued -> ages.accept(queued.request().ageAt(node.now())));
  }

  private void describe(Inspection inspection) {
    for (Attempt attempt : running.values()) {
      if (inspection.wants(attempt.owner().request())
          || inspection.wantsAttempt(attempt.id().key())) {
        inspection.add(attempt.describe());
      }
    }
    for (QueuedRequest queued : inputQueue) {
      Request request = queued.request();
      if (inspection.wants(request.owner().request())) {
        List<PathSpan> path = queuedPath(request, queued.since()).spansUntil(node.now());
        inspection.add(
            new NodeFindings.HeldRequest(
                request.ageAt(node.now()), node.id(), -1, 0, List.of(), path));
        inspection.waits(request.owner().request(), Awaited.SLOTS, false);
      }
    }
  }

  private void begin(Request request, long admittedNanos, @Nullable PathLog path) {
    RequestId id = RequestId.of(node.id(), nextSerial++, request.arrivalNanos());
    Attempt attempt =
        new Attempt(
            services, local, id, request, admittedNanos, path, ending -> end(id.key(), ending));
    running.put(id.key(), attempt);
    AttemptNote.leave(node, id, request.owner());
    Request.RequestWork work = request.work();
    if (work instanceof Request.StepsWork steps) {
      int count = services.context().editions().classOf(request.owner()).steps().size();
      JobTrail trail = JobTrail.of(count, node.id(), request.arrivalNanos(), node.now());
      node.send(
          TransactionManager.PORT,
          new TransactionManager.NextStep(
              id.key(), request.owner(), steps.seed(), steps.scale(), 0, trail));
    } else if (work instanceof TransactionPlan plan) {
      attempt.run(new TransactionBody(services, attempt, plan));
    } else if (work instanceof Request.QueryWork query) {
      attempt.run(new QueryBody(services, attempt, query));
    } else {
      throw new UnhandledMessage(work);
    }
  }
}
