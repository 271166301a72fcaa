package snsim.node.transaction;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import snsim.control.protocol.RequestId;
import snsim.node.context.NodeContext;
import snsim.node.lock.LockProtocol;
import snsim.node.meter.WorkOwner;
import snsim.node.transaction.TransactionManager.Commit;
import snsim.node.transaction.TransactionManager.Committed;
import snsim.node.transaction.TransactionManager.PerformOperation;
import snsim.node.transaction.TransactionManager.Prepare;
import snsim.node.transaction.TransactionManager.Prepared;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.StoredRelation;

/** A node's part in transactions, and in the commit of queries, whichever node coordinates them. */
final class TransactionParticipant {
  /** A transaction's latest operation here, and the size of its log records so far. */
  private record LocalTransaction(OperationRun latest, long logBytes) {}

  private final NodeServices services;
  private final NodeContext context;

  private final Long2ObjectMap<LocalTransaction> parts = new Long2ObjectOpenHashMap<>();

  private final Int2LongOpenHashMap appended = new Int2LongOpenHashMap();

  TransactionParticipant(NodeServices services) {
    this.services = services;
    context = services.context();
  }

  void perform(PerformOperation command) {
    arrive(command.owner());
    Operation operation = command.operation();
    StoredRelation relation = context.catalog().relation(operation.relation());
    Fragment fragment = relation.fragmentOn(operation.node());
    int tupleBytes = relation.settings().tupleSizeBytes();
    boolean locked = context.editions().of(command.owner()).locked().contains(relation.id());
    PerformOperation placed =
        operation.kind() == Operation.OperationKind.APPEND ? atEnd(command, fragment) : command;
    OperationRun run = new OperationRun(services, placed, fragment, tupleBytes, locked);
    // A log record holds the tuple's before-image and after-image.
    long logBytes =
        operation.writes() ? operation.count() * (LogManager.HEADER_BYTES + 2L * tupleBytes) : 0;
    // Where no relation is locked, nothing is written either, and no attempt is ever aborted.
    if (anyLocks()) {
      parts.put(
          command.id().key(), new LocalTransaction(run, unloggedBytes(command.id()) + logBytes));
    }
    run.start();
  }

  void prepare(Prepare command) {
    arrive(command.owner());
    long logBytes = unloggedBytes(command.id());
    Prepared prepared =
        new Prepared(command.id().key(), context.node().id(), command.owner().stopwatch());
    Runnable answer = () -> services.send(command.owner(), command.id().home(), 0, prepared);
    if (logBytes == 0) {
      release(command.id());
      answer.run();
    } else {
      services.force(command.owner(), logBytes, answer);
    }
  }

  void commit(Commit command) {
    arrive(command.owner());
    services.force(command.owner(), 0, () -> releaseAndAnswer(command));
  }

  /** Returns the size of the log records of an attempt's changes on this node. */
  long unloggedBytes(RequestId id) {
    LocalTransaction part = anyLocks() ? parts.get(id.key()) : null;
    return part == null ? 0 : part.logBytes();
  }

  /** Ends an attempt's part here, whether it committed or not. */
  void release(RequestId id) {
    if (!anyLocks()) {
      return;
    }
    LocalTransaction part = parts.remove(id.key());
    if (part != null) {
      part.latest().stop();
    }
    context.node().send(LockProtocol.PORT, new LockProtocol.ReleaseLocks(id));
  }

  /** Once true, this stays true. */
  private boolean anyLocks() {
    return context.editions().latest().locked().any();
  }

  /** Takes over the stopwatch that has come with a coordinator's message. */
  private void arrive(WorkOwner owner) {
    if (owner.stopwatch() != null) {
      owner.stopwatch().arrive(context.node().now(), context.meters().linkNanos(owner.request()));
    }
  }

  private PerformOperation atEnd(PerformOperation command, Fragment fragment) {
    long tuple = appended.addTo(fragment.relation(), 1) % fragment.tuples();
    Operation placed =
        new Operation(
            Operation.OperationKind.APPEND, fragment.node(), fragment.relation(), tuple, 1);
    return new PerformOperation(command.id(), command.owner(), placed);
  }

  private void releaseAndAnswer(Commit command) {
    release(command.id());
    services.send(
        command.owner(),
        command.id().home(),
        0,
        new Committed(
            command.id().key(), context.node().id(), requireNonNull(command.owner().stopwatch())));
  }
}
