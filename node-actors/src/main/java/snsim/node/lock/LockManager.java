package snsim.node.lock;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Port;
import snsim.kernel.SimActor;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.lock.LockProtocol.AcquireLock;
import snsim.node.lock.LockProtocol.BeginPageRead;
import snsim.node.lock.LockProtocol.EndPageRead;
import snsim.node.lock.LockProtocol.ReleaseLocks;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Isolation;
import snsim.workload.scenario.LockSettings;
import snsim.workload.scenario.Query;

/** A node's concurrency control: strict two-phase locking, and each query class's isolation. */
public final class LockManager extends SimActor<LockProtocol> {
  public static final Port<LockProtocol> PORT = LockProtocol.PORT;

  private final NodeContext context;
  private final LockTable table;
  private final LockWaits waits;
  private @Nullable CommitLsn commitLsn;
  private @Nullable VersionFile versions;

  private LockManager(NodeContext context) {
    super(context.node());
    this.context = context;
    table = new LockTable(context.checked());
    waits = new LockWaits(context, table);
    List<Isolation> isolations =
        context.scenario().classes().stream().map(each -> isolationOf(each.query())).toList();
    commitLsn = isolations.contains(Isolation.COMMIT_LSN) ? new CommitLsn() : null;
    versions = isolations.contains(Isolation.VERSIONS) ? new VersionFile(context) : null;
  }

  public static SimActor<LockProtocol> create(NodeContext context) {
    return new LockManager(context);
  }

  @Override
  protected boolean onMessage(LockProtocol message) {
    if (message instanceof AcquireLock lock) {
      onLock(lock);
    } else if (message instanceof ReleaseLocks release) {
      onRelease(release.id().key());
    } else if (message instanceof BeginPageRead enter) {
      onBeginRead(enter);
    } else if (message instanceof EndPageRead leave) {
      onEndRead(leave);
    } else if (message instanceof LockProtocol.WaitReportDue) {
      waits.report();
    } else if (message instanceof LockProtocol.FollowDeadlockInterval) {
      waits.followInterval();
    } else {
      return false;
    }
    return true;
  }

  private void onLock(AcquireLock lock) {
    boolean byPage =
        context.scenario().machine().locks().granularity() == LockSettings.Granularity.PAGE;
    long page = LockClaim.pageOf(lock.relation(), lock.page());
    int slot = byPage ? LockClaim.WHOLE_PAGE : lock.slot();
    LockMode mode = lock.writtenBytes() > 0 ? LockMode.EXCLUSIVE : LockMode.SHARED;
    LockClaim claim = new LockClaim(lock.id(), page, slot, mode, false);
    if (waits.acquire(claim, lock.owner(), () -> granted(lock, claim))) {
      granted(lock, claim);
    }
  }

  private void granted(AcquireLock lock, LockClaim claim) {
    long requestKey = lock.id().key();
    if (claim.exclusive() && commitLsn != null) {
      commitLsn.written(requestKey, claim.page());
    }
    if (claim.exclusive() && versions != null) {
      var change = new VersionPool.TupleChange(claim.page(), lock.slot(), lock.writtenBytes());
      versions.written(requestKey, lock.owner(), change);
    }
    node.send(lock.granted());
  }

  private void onRelease(long requestKey) {
    if (commitLsn != null) {
      commitLsn.ended(requestKey);
    }
    if (versions != null) {
      versions.ended(requestKey);
    }
    waits.releaseAll(requestKey);
  }

  private void onBeginRead(BeginPageRead request) {
    long first = LockClaim.pageOf(request.relation(), request.firstPage());
    Isolation isolation = isolationOf(request.owner());
    startTrackingWrites(isolation, request.owner());
    switch (isolation) {
      case REPEATABLE_READ -> lockUntilCommit(request, first);
      case CURSOR_STABILITY, COMMIT_LSN -> moveCursor(request, first, 0);
      case VERSIONS -> requireNonNull(versions).read(request);
      case UNLOCKED -> node.send(request.granted());
    }
  }

  /** After a shift to a level that tracks writes, begins with the writers that hold locks now. */
  private void startTrackingWrites(Isolation isolation, WorkOwner reader) {
    if (isolation == Isolation.COMMIT_LSN && commitLsn == null) {
      commitLsn = new CommitLsn();
      for (LockClaim claim : table.exclusiveClaims()) {
        commitLsn.written(claim.owner().key(), claim.page());
      }
    } else if (isolation == Isolation.VERSIONS && versions == null) {
      versions = new VersionFile(context);
      for (LockClaim claim : table.exclusiveClaims()) {
        int bytes = context.catalog().relation(claim.relation()).settings().tupleSizeBytes();
        var change = new VersionPool.TupleChange(claim.page(), claim.slot(), bytes);
        versions.written(claim.owner().key(), reader, change);
      }
    }
  }

  private void onEndRead(EndPageRead request) {
    if (hasCursor(isolationOf(request.owner()))) {
      long first = LockClaim.pageOf(request.relation(), request.firstPage());
      for (long page = first; page < first + request.pages(); page++) {
        table.release(LockClaim.toScan(request.id(), page, true));
      }
    }
  }

  private void lockUntilCommit(BeginPageRead request, long from) {
    long end = endOf(request);
    long page = table.acquireUncontended(request.id(), from, end);
    while (page < end) {
      long next = page + 1;
      LockClaim claim = LockClaim.toScan(request.id(), page, false);
      if (!waits.acquire(claim, request.owner(), () -> lockUntilCommit(request, next))) {
        return;
      }
      page = table.acquireUncontended(request.id(), next, end);
    }
    allowRead(request, request.pages());
  }

  /**
   * Takes the cursor locks on a scan's next pages. A query that must wait first gives up all its
   * cursor locks on this node, such as the outer page of an index join, so it can never deadlock.
   */
  private void moveCursor(BeginPageRead request, long from, int locksSoFar) {
    CommitLsn shortcut = isolationOf(request.owner()) == Isolation.COMMIT_LSN ? commitLsn : null;
    int locks = locksSoFar;
    for (long page = from; page < endOf(request); page++) {
      if (shortcut != null && shortcut.isCommitted(page)) {
        continue;
      }
      long next = page + 1;
      int taken = ++locks;
      LockClaim claim = LockClaim.toScan(request.id(), page, true);
      if (!waits.acquire(claim, request.owner(), () -> moveCursor(request, next, taken))) {
        table.releaseCursors(request.id());
        return;
      }
    }
    allowRead(request, locks);
  }

  private void allowRead(BeginPageRead request, int locks) {
    double instructions = locks * context.costs().lock();
    if (instructions > 0) {
      node.send(Cpu.PORT, new Cpu.Execute(request.owner(), instructions, request.granted()));
    } else {
      node.send(request.granted());
    }
  }

  private Isolation isolationOf(WorkOwner owner) {
    return isolationOf(context.editions().classOf(owner).query());
  }

  private static Isolation isolationOf(@Nullable Query query) {
    return query == null ? Isolation.REPEATABLE_READ : query.isolation();
  }

  private static boolean hasCursor(Isolation isolation) {
    return isolation == Isolation.CURSOR_STABILITY || isolation == Isolation.COMMIT_LSN;
  }

  private static long endOf(BeginPageRead request) {
    return LockClaim.pageOf(request.relation(), request.firstPage()) + request.pages();
  }
}
