package snsim.node.transaction;

import org.jspecify.annotations.Nullable;
import snsim.control.protocol.RequestId;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.meter.Stopwatch;
import snsim.node.meter.WorkOwner;
import snsim.node.path.JobTrail;
import snsim.node.path.PackedPath;
import snsim.node.query.QueryProcessor;
import snsim.workload.scenario.Governor;
import snsim.workload.scenario.Scenario;

/**
 * Takes requests in and sees them through to their commit. It coordinates the requests whose home
 * is this node, and is a participant in the requests that other nodes coordinate.
 */
public final class TransactionManager extends SimActor<TransactionManager.Command> {
  public static final Port<Command> PORT = new Port<>(1, "transaction-manager");

  /** The messages that the transaction manager accepts. */
  public sealed interface Command {}

  /** Changes the arrival settings, and the work of requests that arrive from now on. */
  public record ApplyShift(Scenario scenario) implements Command {}

  /** Has a deadlock's victim aborted and restarted. The deadlock detector sends it to the home. */
  public record RestartVictim(RequestId id) implements Command, Portable {}

  /** The timer of a class's next arrival, or of the end of a terminal's think time. */
  record ArrivalDue(Runnable next) implements Command {}

  /** The timer of a query's governor. */
  record TimeLimitReached(QueryBody query, Governor.Action action) implements Command {}

  /** The CPU's reply: it has executed the instructions. */
  record CpuBurstDone(Runnable next) implements Command {}

  /** The buffer's reply: any index pages above a data page are read, so it can be locked. */
  record IndexSearchDone(OperationRun run, PageVisit visit) implements Command {}

  /** The log manager's reply: the log records are on stable storage. */
  record LogForced(Runnable next) implements Command {}

  /** The query processor's reply: the query's last operator has ended. */
  record QueryEnded(QueryBody query, QueryProcessor.QueryOutcome outcome) implements Command {}

  /** Hands a transaction to the node that holds its data, which becomes its home. */
  record RouteTransaction(
      int from, long routeId, WorkOwner owner, long arrivalNanos, TransactionPlan plan)
      implements Command, Portable {}

  /** Tells the node that routed a transaction that it has committed. */
  record RouteEnded(long routeId, WorkOwner owner, PackedPath path) implements Command, Portable {}

  /** Has a participant do one operation of a transaction. */
  record PerformOperation(RequestId id, WorkOwner owner, Operation operation)
      implements Command, Portable {}

  /** The first phase of a commit, and the only one for a participant that wrote nothing. */
  record Prepare(RequestId id, WorkOwner owner) implements Command, Portable {}

  /** The second phase of a commit. */
  record Commit(RequestId id, WorkOwner owner) implements Command, Portable {}

  /** Has a participant give an attempt up. There is no answer. */
  record Abort(RequestId id) implements Command, Portable {}

  /** A participant's answer to {@link PerformOperation}. */
  record OperationPerformed(long key, int from, Stopwatch watch) implements Command, Portable {}

  /** A participant's answer to {@link Prepare}. It is timed only if any node wrote. */
  record Prepared(long key, int from, @Nullable Stopwatch watch) implements Command, Portable {}

  /** A participant's answer to {@link Commit}. */
  record Committed(long key, int from, Stopwatch watch) implements Command, Portable {}

  /** A job that is about to take the step with this index, or has taken its last. */
  record NextStep(long key, WorkOwner owner, long seed, double scale, int step, JobTrail trail)
      implements Command, Portable {}

  /** Has a node serve its share of a step that is split across a group. */
  record ServeShare(NextStep job, int from, long nanos) implements Command, Portable {}

  /** Tells the node that split a step that one share has been served. */
  record ShareServed(NextStep job, int from, int servedOn) implements Command, Portable {}

  /** Tells a job's home when its last step ended. */
  record StepsEnded(long key, long request, long endNanos, JobTrail trail)
      implements Command, Portable {}

  private final TransactionCoordinator coordinator;
  private final TransactionParticipant participant;
  private final StepRunner steps;
  private final NodeArrivals arrivals;

  private TransactionManager(NodeContext context) {
    super(context.node());
    NodeServices services = new NodeServices(context);
    participant = new TransactionParticipant(services);
    coordinator = new TransactionCoordinator(services, participant);
    steps = new StepRunner(context);
    arrivals = new NodeArrivals(services, coordinator);
  }

  /** Creates a node's transaction manager, and starts its arrivals. */
  public static SimActor<Command> create(NodeContext context) {
    TransactionManager manager = new TransactionManager(context);
    manager.arrivals.followLatestEdition();
    return manager;
  }

  @Override
  protected boolean onMessage(Command message) {
    if (message instanceof CpuBurstDone done) {
      done.next().run();
    } else if (message instanceof IndexSearchDone done) {
      done.run().lock(done.visit());
    } else if (message instanceof OperationPerformed answer) {
      coordinator.answered(answer.key(), answer.from(), answer.watch());
    } else if (message instanceof Prepared answer) {
      coordinator.answered(answer.key(), answer.from(), answer.watch());
    } else if (message instanceof Committed answer) {
      coordinator.answered(answer.key(), answer.from(), answer.watch());
    } else if (message instanceof PerformOperation perform) {
      participant.perform(perform);
    } else if (message instanceof ArrivalDue due) {
      due.next().run();
    } else if (message instanceof LogForced forced) {
      forced.next().run();
    } else if (message instanceof Prepare prepare) {
      participant.prepare(prepare);
    } else if (message instanceof Commit commit) {
      participant.commit(commit);
    } else if (message instanceof NextStep next) {
      steps.take(next);
    } else if (message instanceof ServeShare share) {
      steps.serve(share);
    } else if (message instanceof ShareServed served) {
      steps.served(served);
    } else if (message instanceof StepsEnded ended) {
      coordinator.end(ended.key(), RequestEnding.completedAt(ended.endNanos(), ended.trail()));
    } else if (message instanceof QueryEnded ended) {
      ended.query().executed(ended.outcome());
    } else if (message instanceof TimeLimitReached limit) {
      limit.query().enforce(limit.action());
    } else if (message instanceof Abort abort) {
      participant.release(abort.id());
    } else if (message instanceof RestartVictim victim) {
      coordinator.restart(victim.id());
    } else if (message instanceof RouteTransaction route) {
      arrivals.runRouted(route);
    } else if (message instanceof RouteEnded ended) {
      arrivals.routeEnded(ended);
    } else if (message instanceof ApplyShift shift) {
      coordinator.followLevel();
      arrivals.shift(shift.scenario());
    } else {
      return false;
    }
    return true;
  }
}
