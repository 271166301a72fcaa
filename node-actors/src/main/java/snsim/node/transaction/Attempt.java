package snsim.node.transaction;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import snsim.control.protocol.RequestId;
import snsim.node.meter.WorkOwner;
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
  }

  private final NodeServices services;
  private final TransactionParticipant local;
  private final RequestId id;
  private final Request request;
  private final long admittedNanos;
  private final Consumer<RequestEnding> onEnd;

  /** The body while it runs, or else null. The attempt can be aborted only while this is set. */
  private @Nullable AttemptBody runningBody;

  private int awaited;
  private Runnable afterAnswers = () -> {};

  Attempt(
      NodeServices services,
      TransactionParticipant local,
      RequestId id,
      Request request,
      long admittedNanos,
      Consumer<RequestEnding> onEnd) {
    this.services = services;
    this.local = local;
    this.id = id;
    this.request = request;
    this.admittedNanos = admittedNanos;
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

  boolean isRunningBody() {
    return runningBody != null;
  }

  void run(AttemptBody body) {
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

  void answered() {
    if (--awaited == 0) {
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
                participants, new TransactionManager.Prepare(id, owner()), () -> decide(writers));
    services.compute(owner(), services.context().costs().endTransaction(), prepare);
  }

  private void decide(int[] writers) {
    if (writers.length == 0) {
      announce(writers);
    } else {
      services.force(owner(), local.unloggedBytes(id), () -> announce(writers));
    }
  }

  private void announce(int[] writers) {
    local.release(id);
    askOthers(
        writers,
        new TransactionManager.Commit(id, owner()),
        () -> onEnd.accept(RequestEnding.completedAt(services.node().now())));
  }

  private void askOthers(int[] nodes, Command message, Runnable then) {
    int asked = 0;
    for (int other : nodes) {
      if (other != id.home()) {
        services.send(owner(), other, 0, message);
        asked++;
      }
    }
    await(asked, then);
  }
}
