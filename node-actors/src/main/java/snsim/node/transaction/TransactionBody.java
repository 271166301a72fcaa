package snsim.node.transaction;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;

/** Sends a transaction's operations to the nodes that hold their data. */
final class TransactionBody implements Attempt.AttemptBody {
  private final NodeServices services;
  private final Attempt attempt;
  private final TransactionPlan plan;
  private final IntSet participants = new IntLinkedOpenHashSet(4);
  private final IntSet writers = new IntLinkedOpenHashSet(4);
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
    TransactionManager.Abort abort = new TransactionManager.Abort(attempt.id());
    for (int participant : participants.toIntArray()) {
      services.send(attempt.owner(), participant, 0, abort);
    }
  }

  private void sendNext() {
    int left = plan.operations().size() - sent;
    if (left == 0) {
      attempt.commit(participants.toIntArray(), writers.toIntArray());
      return;
    }
    int batch = plan.parallel() ? left : 1;
    for (int i = 0; i < batch; i++) {
      send(plan.operations().get(sent++));
    }
    attempt.await(batch, this::sendNext);
  }

  private void send(Operation operation) {
    participants.add(operation.node());
    if (operation.writes()) {
      writers.add(operation.node());
    }
    var perform = new TransactionManager.PerformOperation(attempt.id(), attempt.owner(), operation);
    services.send(attempt.owner(), operation.node(), 0, perform);
  }
}
