package snsim.node.transaction;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.RequestId;
import snsim.node.inspect.NodeFindings;
import snsim.node.meter.Awaited;
import snsim.node.meter.Stopwatch;
import snsim.node.meter.WorkOwner;
import snsim.node.path.PathLog;
import snsim.node.path.RequestStage;
import snsim.node.transaction.TransactionManager.Command;

/**
 * One try at a request: it begins, runs its body, and commits in two phases. A restart is a new
 * one.
 */
final class Attempt {
  /** What is done between the beginning and the commit. */
  interface AttemptBody {
    /** Starts the work, which ends by calling {@link Attempt#commit}. */
    void start();

    /** Stops the work, and frees what it holds on every node. */
    void abort();

    /** Returns the nodes that it has sent work to, where the query processor does not know them. */
    default int[] nodes() {
      return new int[0];
    }
  }

  private final NodeServices services;
  private final TransactionParticipant local;
  private final RequestId id;
  private final Request request;
  private final long admittedNanos;
  private final @Nullable PathLog path;
  private final Consumer<RequestEnding> onEnd;

  /** The body while it runs, or else null. The attempt can be aborted only while this is set. */
  private @Nullable AttemptBody runningBody;

  private @Nullable AttemptBody startedBody;
  private int awaited;
  private Runnable afterAnswers = () -> {};

  Attempt(
      NodeServices services,
      TransactionParticipant local,
      RequestId id,
      Request request,
      long admittedNanos,
      @Nullable PathLog path,
      Consumer<RequestEnding> onEnd) {
    this.services = services;
    this.local = local;
    this.id = id;
    this.request = request;
    this.admittedNanos = admittedNanos;
    this.path = path;
    this.onEnd = onEnd;
  }

  RequestId id() {
    return id;
  }

  Request request() {
    return request;
  }

  WorkOwner owner() {
    return request.owner();
  }

  /** Returns when the request's first attempt left the input queue. */
  long admittedNanos() {
    return admittedNanos;
  }

  /** Returns the critical path of the request's attempts so far. A job has none here. */
  PathLog path() {
    return requireNonNull(path);
  }

  /** Returns the owner of one message to a participant, of its work there and of the answer. */
  WorkOwner timedOwner() {
    return owner().timedBy(new Stopwatch());
  }

  NodeFindings.HeldRequest describe() {
    return new NodeFindings.HeldRequest(
        request.ageAt(now()),
        id.home(),
        id.key(),
        path == null ? 1 : path.attempt(),
        startedBody == null ? List.of() : Arrays.stream(startedBody.nodes()).boxed().toList(),
        path == null ? List.of() : path.spansUntil(now()));
  }

  boolean isRunningBody() {
    return runningBody != null;
  }

  void run(AttemptBody body) {
    startedBody = body;
    path().beginAttempt();
    path().enter(RequestStage.BEGIN, Awaited.CPU, now());
    Runnable start =
        () -> {
          runningBody = body;
          body.start();
        };
    services.compute(owner(), services.context().costs().beginTransaction(), start);
  }

  /** Aborts the attempt and returns true, unless its body is not running. */
  boolean abort() {
    AttemptBody body = runningBody;
    if (body == null) {
      return false;
    }
    runningBody = null;
    body.abort();
    return true;
  }

  /** Aborts the attempt and gives its request up. */
  void cancel() {
    if (abort()) {
      onEnd.accept(RequestEnding.cancelledAt(services.node().now()));
    }
  }

  /** Runs an action after the given number of participants' answers; at once, if that is 0. */
  void await(int answers, Runnable then) {
    awaited = answers;
    afterAnswers = then;
    if (answers == 0) {
      then.run();
    }
  }

  /** Takes an answer. The last one is on the critical path. */
  void answered(int from, @Nullable Stopwatch watch) {
    if (--awaited == 0) {
      path().answered(from, watch, services.context().meters().linkNanos(owner().request()), now());
      afterAnswers.run();
    }
  }

  /**
   * Commits. Every other participant is asked to prepare, and one that only read is then done. If
   * any node wrote, this node forces the decision to its log, and tells the other writers.
   */
  void commit(int[] participants, int[] writers) {
    runningBody = null;
    Runnable prepare =
        () ->
            askOthers(
                participants, writers.length > 0, RequestStage.PREPARE, () -> decide(writers));
    path().enter(RequestStage.PREPARE, Awaited.CPU, now());
    services.compute(owner(), services.context().costs().endTransaction(), prepare);
  }

  private void decide(int[] writers) {
    if (writers.length == 0) {
      announce(writers);
    } else {
      path().enter(RequestStage.COMMIT, Awaited.LOG, now());
      services.force(owner(), local.unloggedBytes(id), () -> announce(writers));
    }
  }

  private void announce(int[] writers) {
    local.release(id);
    askOthers(
        writers,
        true,
        RequestStage.COMMIT,
        () -> onEnd.accept(RequestEnding.completedAt(now(), path())));
  }

  /** Timing every message would slow the run, so a commit that logs nothing is not timed. */
  private void askOthers(int[] nodes, boolean logs, RequestStage stage, Runnable then) {
    path().enter(stage, Awaited.MESSAGES, now());
    int asked = 0;
    for (int other : nodes) {
      if (other != id.home()) {
        WorkOwner timed = logs ? timedOwner() : owner();
        Command message =
            stage == RequestStage.PREPARE
                ? new TransactionManager.Prepare(id, timed)
                : new TransactionManager.Commit(id, timed);
        services.send(timed, other, 0, message);
        asked++;
      }
    }
    await(asked, then);
  }

  private long now() {
    return services.node().now();
  }
}
