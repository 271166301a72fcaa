package snsim.node.transaction;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import snsim.control.protocol.RequestId;
import snsim.node.lock.LockProtocol;
import snsim.node.lock.ScanLocks;
import snsim.node.meter.WorkOwner;
import snsim.node.site.NodeContext;
import snsim.node.transaction.TransactionManager.Commit;
import snsim.node.transaction.TransactionManager.Perform;
import snsim.node.transaction.TransactionManager.Prepare;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.StoredRelation;

/** A node's part in transactions and in the commit of queries, wherever their homes are. */
final class TransactionParticipant {
  /** A transaction's latest operation here, and the size of its log records so far. */
  private record LocalTransaction(OperationRun latest, long logBytes) {}

  private final NodeServices services;
  private final NodeContext site;
  private final boolean anyLocks;
  private final Long2ObjectMap<LocalTransaction> parts = new Long2ObjectOpenHashMap<>();
  private final Int2ObjectMap<Boolean> lockedRelations = new Int2ObjectOpenHashMap<>();
  private final Int2LongOpenHashMap appended = new Int2LongOpenHashMap();

  TransactionParticipant(NodeServices services) {
    this.services = services;
    site = services.site();
    anyLocks = ScanLocks.isAnyLocked(site.scenario());
  }

  void perform(Perform order) {
    Operation operation = order.operation();
    StoredRelation relation = site.catalog().relation(operation.relation());
    Fragment fragment = relation.fragmentOn(operation.node());
    int tupleBytes = relation.settings().tupleSizeBytes();
    boolean locked =
        anyLocks
            && lockedRelations.computeIfAbsent(
                relation.id(), (int id) -> ScanLocks.isLocked(site, id));
    Perform placed = operation.kind() == Operation.Kind.APPEND ? atEnd(order, fragment) : order;
    OperationRun run = new OperationRun(services, placed, fragment, tupleBytes, locked);
    // A record holds the tuple's images before and after.
    long logBytes =
        operation.writes() ? operation.count() * (Log.HEADER_BYTES + 2L * tupleBytes) : 0;
    parts.put(order.id().key(), new LocalTransaction(run, unloggedBytes(order.id()) + logBytes));
    run.start();
  }

  void prepare(Prepare order) {
    long logBytes = unloggedBytes(order.id());
    if (logBytes == 0) {
      release(order.id());
      answer(order.id(), order.origin());
    } else {
      services.force(order.origin(), logBytes, () -> answer(order.id(), order.origin()));
    }
  }

  void commit(Commit order) {
    Runnable committed =
        () -> {
          release(order.id());
          answer(order.id(), order.origin());
        };
    services.force(order.origin(), 0, committed);
  }

  /** Returns the size of the log records of an attempt's changes on this node. */
  long unloggedBytes(RequestId id) {
    LocalTransaction part = parts.get(id.key());
    return part == null ? 0 : part.logBytes();
  }

  /** Ends an attempt's part here, whether it committed or not. */
  void release(RequestId id) {
    LocalTransaction part = parts.remove(id.key());
    if (part != null) {
      part.latest().stop();
    }
    if (anyLocks) {
      site.node().send(LockProtocol.PORT, new LockProtocol.ReleaseLocks(id));
    }
  }

  private Perform atEnd(Perform order, Fragment fragment) {
    long tuple = appended.addTo(fragment.relation(), 1) % fragment.tuples();
    Operation placed =
        new Operation(Operation.Kind.APPEND, fragment.node(), fragment.relation(), tuple, 1);
    return new Perform(order.id(), order.origin(), placed);
  }

  private void answer(RequestId id, WorkOwner origin) {
    services.send(origin, id.home(), 0, new TransactionManager.ParticipantAnswer(id.key()));
  }
}
