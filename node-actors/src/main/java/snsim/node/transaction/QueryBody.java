package snsim.node.transaction;

import snsim.control.deadlock.DeadlockDetector;
import snsim.kernel.Node;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Meters;
import snsim.node.meter.WorkOwner;
import snsim.node.path.RequestStage;
import snsim.node.query.QueryProcessor;
import snsim.node.transaction.TransactionManager.QueryEnded;
import snsim.node.transaction.TransactionManager.TimeLimitReached;
import snsim.workload.scenario.Governor;

/** Runs a query through the query processor, and enforces its governor's time limit, if any. */
final class QueryBody implements Attempt.AttemptBody {
  /** Below every priority that a scenario can give. */
  private static final int DEMOTED_PRIORITY = -101;

  private final NodeServices services;
  private final Node node;
  private final Attempt attempt;
  private final Request.QueryWork work;

  QueryBody(NodeServices services, Attempt attempt, Request.QueryWork work) {
    this.services = services;
    this.node = services.node();
    this.attempt = attempt;
    this.work = work;
  }

  @Override
  public void start() {
    attempt.path().enter(RequestStage.EXECUTION, Awaited.MESSAGES, node.now());
    node.send(
        QueryProcessor.PORT,
        new QueryProcessor.RunQuery(
            attempt.id(),
            attempt.owner(),
            work.query(),
            work.seed(),
            outcome -> TransactionManager.PORT.address(new QueryEnded(this, outcome))));
    Governor governor = work.query().governor();
    if (governor != null) {
      long left = governor.timeLimitNanos() - (node.now() - attempt.admittedNanos());
      services.after(Math.max(0, left), new TimeLimitReached(this, governor.action()));
    }
  }

  @Override
  public void abort() {
    attempt.path().blame(Awaited.LOST_WORK, node.id());
    node.send(QueryProcessor.PORT, new QueryProcessor.CancelQuery(attempt.id()));
  }

  void executed(QueryProcessor.QueryOutcome outcome) {
    if (!attempt.isRunningBody()) {
      // The query ended as it was being cancelled, so the query processor has freed no locks.
      for (int participant : outcome.participants()) {
        services.send(attempt.owner(), participant, 0, new TransactionManager.Abort(attempt.id()));
      }
      return;
    }
    Meters meters = services.context().meters();
    meters.add(
        attempt.owner(), Counter.ADMISSION_NANOS, (double) outcome.timeline().admissionNanos());
    meters.add(attempt.owner(), Counter.MEMORY_WAIT_NANOS, (double) outcome.memoryWaitNanos());
    attempt.path().executed(outcome.timeline(), node.now());
    attempt.commit(outcome.participants(), new int[0]);
  }

  void enforce(Governor.Action action) {
    if (!attempt.isRunningBody()) {
      return;
    }
    if (action == Governor.Action.DEMOTE) {
      WorkOwner demoted = attempt.owner().withPriorities(DEMOTED_PRIORITY, DEMOTED_PRIORITY);
      node.send(QueryProcessor.PORT, new QueryProcessor.DemoteQuery(attempt.id(), demoted));
    } else {
      // Skips the CPU queue, so as to arrive before any later report of this query's lock waits.
      node.sendTo(
          services.context().controlNode(),
          services.context().signalNanos(),
          DeadlockDetector.PORT,
          new DeadlockDetector.RequestCancelled(attempt.id()));
      attempt.cancel();
    }
  }
}
