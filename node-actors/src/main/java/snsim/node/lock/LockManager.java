package snsim.node.lock;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.node.cpu.Cpu;
import snsim.node.lock.LockProtocol.EnterPages;
import snsim.node.lock.LockProtocol.LeavePages;
import snsim.node.lock.LockProtocol.Lock;
import snsim.node.lock.LockProtocol.ReleaseLocks;
import snsim.node.meter.WorkOwner;
import snsim.node.site.NodeContext;
import snsim.workload.scenario.Isolation;
import snsim.workload.scenario.LockSettings;
import snsim.workload.scenario.Query;

/** A node's concurrency control: strict two-phase locking, and each query class's isolation. */
public final class LockManager extends SimActor<LockProtocol> {
  public static final Port<LockProtocol> PORT = LockProtocol.PORT;

  private final NodeContext site;
  private final LockTable table;
  private final LockWaits waits;
  private final List<Isolation> isolations;
  private final @Nullable CommitLsn commitLsn;
  private final @Nullable VersionFile versions;

  private LockManager(NodeContext site) {
    super(site.node());
    this.site = site;
    table = new LockTable(site.checked());
    waits = new LockWaits(site, table);
    isolations = site.scenario().classes().stream().map(each -> isolationOf(each.query())).toList();
    commitLsn = isolations.contains(Isolation.COMMIT_LSN) ? new CommitLsn() : null;
    versions = isolations.contains(Isolation.VERSIONS) ? new VersionFile(site) : null;
  }

  /** Creates a node's lock manager. */
  public static SimActor<LockProtocol> create(NodeContext site) {
    return new LockManager(site);
  }

  @Override
  protected void onMessage(LockProtocol message) {
    if (message instanceof Lock lock) {
      onLock(lock);
    } else if (message instanceof ReleaseLocks release) {
      onRelease(release.id().key());
    } else if (message instanceof EnterPages enter) {
      onEnter(enter);
    } else if (message instanceof LeavePages leave) {
      onLeave(leave);
    } else {
      waits.report();
    }
  }

  private void onLock(Lock lock) {
    boolean byPage =
        site.scenario().machine().locks().granularity() == LockSettings.Granularity.PAGE;
    LockClaim claim =
        new LockClaim(
            lock.id(),
            LockClaim.pageOf(lock.relation(), lock.page()),
            byPage ? LockClaim.WHOLE_PAGE : lock.slot(),
            lock.writtenBytes() > 0 ? LockMode.EXCLUSIVE : LockMode.SHARED,
            false);
    if (waits.acquire(claim, lock.origin(), () -> granted(lock, claim))) {
      granted(lock, claim);
    }
  }

  private void granted(Lock lock, LockClaim claim) {
    long owner = lock.id().key();
    if (claim.exclusive() && commitLsn != null) {
      commitLsn.written(owner, claim.page());
    }
    if (claim.exclusive() && versions != null) {
      versions.written(
          owner,
          lock.origin(),
          new VersionPool.TupleChange(claim.page(), lock.slot(), lock.writtenBytes()));
    }
    node.send(lock.granted());
  }

  private void onRelease(long owner) {
    if (commitLsn != null) {
      commitLsn.ended(owner);
    }
    if (versions != null) {
      versions.ended(owner);
    }
    waits.releaseAll(owner);
  }

  private void onEnter(EnterPages request) {
    long first = LockClaim.pageOf(request.relation(), request.firstPage());
    Isolation isolation = isolationOf(request.origin());
    if (isolation == Isolation.REPEATABLE_READ) {
      lockUntilCommit(request, first);
    } else if (hasCursor(isolation)) {
      moveCursor(request, first, 0);
    } else if (isolation == Isolation.VERSIONS && versions != null) {
      versions.read(request);
    } else {
      node.send(request.granted());
    }
  }

  private void onLeave(LeavePages request) {
    if (hasCursor(isolationOf(request.origin()))) {
      long first = LockClaim.pageOf(request.relation(), request.firstPage());
      for (long page = first; page < first + request.pages(); page++) {
        table.release(LockClaim.toScan(request.id(), page, true));
      }
    }
  }

  private void lockUntilCommit(EnterPages request, long from) {
    long end = endOf(request);
    long page = table.acquireUncontended(request.id(), from, end);
    while (page < end) {
      long next = page + 1;
      LockClaim claim = LockClaim.toScan(request.id(), page, false);
      if (!waits.acquire(claim, request.origin(), () -> lockUntilCommit(request, next))) {
        return;
      }
      page = table.acquireUncontended(request.id(), next, end);
    }
    entered(request, request.pages());
  }

  /**
   * Locks pages for a cursor. A query that must wait lets go of all its cursors' pages on this
   * node, such as the outer page of an index join. As it holds nothing, it is never part of a
   * deadlock.
   */
  private void moveCursor(EnterPages request, long from, int locksSoFar) {
    CommitLsn shortcut = isolationOf(request.origin()) == Isolation.COMMIT_LSN ? commitLsn : null;
    int locks = locksSoFar;
    for (long page = from; page < endOf(request); page++) {
      if (shortcut != null && shortcut.isCommitted(page)) {
        continue;
      }
      long next = page + 1;
      int taken = ++locks;
      LockClaim claim = LockClaim.toScan(request.id(), page, true);
      if (!waits.acquire(claim, request.origin(), () -> moveCursor(request, next, taken))) {
        table.releaseCursors(request.id());
        return;
      }
    }
    entered(request, locks);
  }

  private void entered(EnterPages request, int locks) {
    double instructions = locks * site.scenario().costs().lock();
    if (instructions > 0) {
      node.send(Cpu.PORT, new Cpu.Execute(request.origin(), instructions, request.granted()));
    } else {
      node.send(request.granted());
    }
  }

  private Isolation isolationOf(WorkOwner origin) {
    return isolations.get(origin.workloadClass());
  }

  private static Isolation isolationOf(@Nullable Query query) {
    return query == null ? Isolation.REPEATABLE_READ : query.isolation();
  }

  private static boolean hasCursor(Isolation isolation) {
    return isolation == Isolation.CURSOR_STABILITY || isolation == Isolation.COMMIT_LSN;
  }

  private static long endOf(EnterPages request) {
    return LockClaim.pageOf(request.relation(), request.firstPage()) + request.pages();
  }
}
