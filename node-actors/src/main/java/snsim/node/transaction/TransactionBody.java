package snsim.node.transaction;

import it.unimi.dsi.fastutil.ints.IntArraySet;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import snsim.node.meter.Awaited;
import snsim.node.meter.WorkOwner;
import snsim.node.path.RequestStage;

/** Sends a transaction's operations to the nodes that hold their data. */
final class TransactionBody implements Attempt.AttemptBody {
  /** Up to so many, searching an array is faster than hashing. */
  private static final int FEW_OPERATIONS = 16;

  private final NodeServices services;
  private final Attempt attempt;
  private final TransactionPlan plan;
  private int sent;

  TransactionBody(NodeServices services, Attempt attempt, TransactionPlan plan) {
    this.services = services;
    this.attempt = attempt;
    this.plan = plan;
  }

  @Override
  public void start() {
    sendNext();
  }

  @Override
  public void abort() {
    // Only a deadlock aborts a transaction, so its last operation was waiting for a lock.
    attempt.path().blame(Awaited.LOCKS, plan.operations().get(sent - 1).node());
    TransactionManager.Abort abort = new TransactionManager.Abort(attempt.id());
    for (int participant : nodesSoFar(false)) {
      services.send(attempt.owner(), participant, 0, abort);
    }
  }

  @Override
  public int[] nodes() {
    return nodesSoFar(false);
  }

  private void sendNext() {
    int left = plan.operations().size() - sent;
    if (left == 0) {
      attempt.commit(nodesSoFar(false), nodesSoFar(true));
      return;
    }
    int batch = plan.parallel() ? left : 1;
    Operation first = plan.operations().get(sent);
    RequestStage stage = batch > 1 ? RequestStage.PARALLEL_OPERATIONS : stageOf(first);
    attempt
        .path()
        .enter(
            stage, batch > 1 ? 0 : sent + 1, Awaited.MESSAGES, first.node(), services.node().now());
    for (int i = 0; i < batch; i++) {
      send(plan.operations().get(sent++));
    }
    attempt.await(batch, this::sendNext);
  }

  private static RequestStage stageOf(Operation operation) {
    return switch (operation.kind()) {
      case SELECT -> RequestStage.SELECT;
      case APPEND -> RequestStage.APPEND;
      default -> RequestStage.UPDATE;
    };
  }

  private void send(Operation operation) {
    WorkOwner timed = attempt.timedOwner();

    var perform = new TransactionManager.PerformOperation(attempt.id(), timed, operation);
    services.send(timed, operation.node(), 0, perform);
  }

  /**
   * Returns the nodes that were sent an operation, or one that writes, in the order of the first.
   */
  private int[] nodesSoFar(boolean onlyWriters) {
    IntSet nodes = sent <= FEW_OPERATIONS ? new IntArraySet(sent) : new IntLinkedOpenHashSet();
    for (int i = 0; i < sent; i++) {
      Operation operation = plan.operations().get(i);
      if (operation.writes() || !onlyWriters) {
        nodes.add(operation.node());
      }
    }
    return nodes.toIntArray();
  }
}
