package snsim.node.transaction;

import static java.util.Objects.requireNonNull;

import snsim.control.protocol.RequestId;
import snsim.kernel.AddressedMessage;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.PageUse;
import snsim.node.cpu.Cpu;
import snsim.node.disk.Extent;
import snsim.node.lock.LockProtocol;
import snsim.node.meter.WorkOwner;
import snsim.node.transaction.TransactionManager.CpuBurstDone;
import snsim.node.transaction.TransactionManager.IndexSearchDone;
import snsim.node.transaction.TransactionManager.PerformOperation;
import snsim.workload.catalog.Fragment;
import snsim.workload.scenario.Costs;

/**
 * One operation under way at a participant. Each request of a page visit (index pages, lock, data
 * page, CPU, and at the end the answer) carries the next as its reply. The chain returns here only
 * between pages, and before a lock is asked for, because an aborted attempt must take no further
 * lock.
 */
final class OperationRun {
  private final NodeServices services;
  private final PerformOperation command;
  private final WorkOwner owner;
  private final Fragment fragment;
  private final int tupleBytes;
  private final boolean locked;
  private final PageVisitPlanner.PageVisits path;
  private long nextVisit;
  private boolean stopped;

  OperationRun(
      NodeServices services,
      PerformOperation command,
      Fragment fragment,
      int tupleBytes,
      boolean locked) {
    this.services = services;
    this.command = command;
    this.owner = command.owner();
    this.fragment = fragment;
    this.tupleBytes = tupleBytes;
    this.locked = locked;
    path = new PageVisitPlanner(fragment).of(command.operation());
  }

  void start() {
    double instructions = services.context().costs().startScan();
    AddressedMessage<?> chain = nextVisit();
    if (instructions > 0) {
      chain = Cpu.PORT.address(new Cpu.Execute(owner, instructions, chain));
    }
    services.node().send(chain);
  }

  void stop() {
    stopped = true;
  }

  private void visitNext() {
    if (!stopped) {
      services.node().send(nextVisit());
    }
  }

  /** Returns the chain of requests for the next page, or the answer if there is none. */
  private AddressedMessage<?> nextVisit() {
    if (nextVisit == path.length()) {
      int bytes = command.operation().kind() == Operation.OperationKind.SELECT ? tupleBytes : 0;
      RequestId id = command.id();
      var answer =
          new TransactionManager.OperationPerformed(
              id.key(), fragment.node(), requireNonNull(owner.stopwatch()));
      return services.message(owner, id.home(), bytes, answer);
    }
    PageVisit visit = path.visits().apply(nextVisit++);
    AddressedMessage<?> chain =
        locked ? TransactionManager.PORT.address(new IndexSearchDone(this, visit)) : process(visit);
    for (int level = visit.indexPages().length - 1; level >= 0; level--) {
      chain = access(visit.indexPages()[level], PageUse.INDEX, chain);
    }
    return chain;
  }

  void lock(PageVisit visit) {
    if (stopped) {
      return;
    }
    int relation = fragment.relation();
    RequestId id = command.id();
    int bytes = visit.tuplesWritten() * tupleBytes;
    AddressedMessage<?> granted = process(visit);
    LockProtocol request =
        visit.use() == PageUse.SCAN
            ? new LockProtocol.BeginPageRead(id, owner, relation, visit.page(), 1, granted)
            : new LockProtocol.AcquireLock(
                id, owner, relation, visit.page(), visit.slot(), bytes, granted);
    services.node().send(LockProtocol.PORT, request);
  }

  private AddressedMessage<?> process(PageVisit visit) {
    Costs costs = services.context().costs();
    double instructions =
        visit.indexPages().length * costs.readTuple()
            + visit.tuplesRead() * (costs.readTuple() + costs.applyPredicate())
            + visit.tuplesWritten() * costs.writeTuple()
            + (visit.use() == PageUse.SCAN ? 0 : costs.lock())
            + (nextVisit == path.length() ? costs.endScan() : 0);
    AddressedMessage<?> done =
        nextVisit == path.length()
            ? nextVisit()
            : TransactionManager.PORT.address(new CpuBurstDone(this::visitNext));
    Cpu.Execute work = new Cpu.Execute(owner, instructions, done);
    return access(fragment.data().page(visit.page()), visit.use(), Cpu.PORT.address(work));
  }

  private AddressedMessage<?> access(long pageId, PageUse use, AddressedMessage<?> done) {
    Extent extent = Extent.at(pageId, 1);
    return BufferManager.PORT.address(new BufferManager.AccessPages(owner, extent, use, done));
  }
}
