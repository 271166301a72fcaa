package snsim.node.transaction;

import snsim.control.protocol.RequestId;
import snsim.kernel.Node;
import snsim.kernel.Port;
import snsim.kernel.Portable;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Scenario;

/**
 * Takes requests in and sees them through to their commit. It coordinates the requests whose home
 * is its node, and takes part in those of other nodes.
 */
public final class TransactionManager extends SimActor<TransactionManager.Command> {
  public static final Port<Command> PORT = new Port<>(1, "transaction-manager");

  /** The protocol. */
  public sealed interface Command {}

  /** Changes the arrivals, and what requests do that arrive from now on. */
  public record ApplyShift(Scenario scenario) implements Command {}

  /** The deadlock detector's order to abort and restart an attempt whose home is this node. */
  public record RestartVictim(RequestId id) implements Command, Portable {}

  /** Continues this actor's own work, after a delay or another actor's service. */
  record Resume(Runnable action) implements Command {}

  /** Hands a transaction to the node that holds its data, which becomes its home. */
  record RouteTransaction(
      int from, long routeId, WorkOwner owner, long arrivalNanos, TransactionPlan plan)
      implements Command, Portable {}

  /** Tells the node that routed a transaction that it has committed. */
  record RouteEnded(long routeId) implements Command, Portable {}

  /** Has a participant do one operation of a transaction. */
  record PerformOperation(RequestId id, WorkOwner owner, Operation operation)
      implements Command, Portable {}

  /** The first phase of a commit, and the only one for a participant that wrote nothing. */
  record Prepare(RequestId id, WorkOwner owner) implements Command, Portable {}

  /** The second phase of a commit. */
  record Commit(RequestId id, WorkOwner owner) implements Command, Portable {}

  /** Has a participant give an attempt up. There is no answer. */
  record Abort(RequestId id) implements Command, Portable {}

  /** A participant's answer to {@link PerformOperation}, {@link Prepare} or {@link Commit}. */
  record ParticipantAnswer(long key) implements Command, Portable {}

  /** A job of steps that is about to take one of them, or has taken the last. */
  record NextStep(long key, WorkOwner owner, long seed, double scale, int step)
      implements Command, Portable {}

  /** Has a node serve its share of a step that is split across a group. */
  record ServeShare(NextStep job, int from, long nanos) implements Command, Portable {}

  /** Tells the node that split a step that one share has been served. */
  record ShareServed(NextStep job, int from) implements Command, Portable {}

  /** Tells a job's home when its last step ended. */
  record StepsEnded(long key, long endNanos) implements Command, Portable {}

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
    manager.arrivals.applyScenario(context.scenario());
    return manager;
  }

  /** Sends the control node's order to abort a victim to that victim's home. */
  public static void abortFrom(Node controlNode, long latencyNanos, RequestId victim) {
    controlNode.sendTo(victim.home(), latencyNanos, PORT, new RestartVictim(victim));
  }

  @Override
  protected boolean onMessage(Command message) {
    if (message instanceof Resume resume) {
      resume.action().run();
    } else if (message instanceof ParticipantAnswer answer) {
      coordinator.answered(answer.key());
    } else if (message instanceof PerformOperation perform) {
      participant.perform(perform);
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
      coordinator.end(ended.key(), RequestEnding.completedAt(ended.endNanos()));
    } else if (message instanceof Abort abort) {
      participant.release(abort.id());
    } else if (message instanceof RestartVictim victim) {
      coordinator.restart(victim.id());
    } else if (message instanceof RouteTransaction route) {
      arrivals.runRouted(route);
    } else if (message instanceof RouteEnded ended) {
      arrivals.routeEnded(ended.routeId());
    } else if (message instanceof ApplyShift shift) {
      arrivals.applyScenario(shift.scenario());
    } else {
      return false;
    }
    return true;
  }
}
