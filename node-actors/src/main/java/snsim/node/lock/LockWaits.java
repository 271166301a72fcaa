package snsim.node.lock;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import snsim.control.deadlock.DeadlockDetector;
import snsim.control.deadlock.WaitEdge;
import snsim.kernel.Node;
import snsim.kernel.Time;
import snsim.node.context.NodeContext;
import snsim.node.cpu.Cpu;
import snsim.node.meter.Awaited;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.LockedItem;
import snsim.node.meter.WaitViewer;
import snsim.node.meter.WorkOwner;
import snsim.workload.catalog.StoredRelation;

/** Takes locks from a table, times the waits, and reports them to the deadlock detector. */
final class LockWaits {
  private record LockWait(LockClaim claim, WorkOwner owner, long since) {}

  private final NodeContext context;
  private final Node node;
  private final LockTable table;
  private final Long2ObjectMap<List<LockWait>> waitsByOwner = new Long2ObjectOpenHashMap<>();
  private long reportDueAt = Time.NEVER;
  private long intervalNanos;

  LockWaits(NodeContext context, LockTable table) {
    this.context = context;
    this.node = context.node();
    this.table = table;
    context.meters().waits().shownBy(this::show);
    intervalNanos = context.present().deadlockIntervalNanos();
  }

  /** Takes a lock and returns true, or returns false and runs {@code onGrant} once it is taken. */
  boolean acquire(LockClaim claim, WorkOwner owner, Runnable onGrant) {
    long requestKey = claim.owner().key();
    LockWait wait = new LockWait(claim, owner, node.now());
    if (table.acquire(claim, () -> granted(requestKey, wait, onGrant))) {
      return true;
    }
    waitsByOwner.computeIfAbsent(requestKey, key -> new ArrayList<>(1)).add(wait);
    owner.enter(Awaited.LOCKS, node.now());
    context.meters().level(Gauge.LOCK_QUEUE).add(node.now(), 1);
    context.meters().waits().queue(owner.workloadClass(), Awaited.LOCKS, node.now(), 1);
    context.meters().waits().locks().begin(itemOf(claim), node.now());
    scheduleReport();
    return false;
  }

  /** Gives up all that a request holds or waits for. */
  void releaseAll(long requestKey) {
    List<LockWait> abandoned = waitsByOwner.remove(requestKey);
    if (abandoned != null) {
      abandoned.forEach(this::count);
    }
    table.releaseAll(requestKey);
    if (context.checked() && context.meters().level(Gauge.LOCK_QUEUE).value() != table.waiting()) {
      throw new IllegalStateException("the lock table and its meter disagree on who waits");
    }
  }

  /**
   * Sends the present wait-for edges to the deadlock detector. The report does not wait for the CPU
   * that it is charged to, so that all nodes' reports of one round arrive together.
   */
  void report() {
    if (node.now() != reportDueAt) {
      return; // A shift has moved this report.
    }
    reportDueAt = Time.NEVER;
    if (waitsByOwner.isEmpty()) {
      return;
    }
    List<WaitEdge> edges = table.waitEdges();
    if (!edges.isEmpty()) {
      double instructions = context.costs().sendMessage();
      node.send(Cpu.PORT, new Cpu.Execute(WorkOwner.SYSTEM, instructions, null));
      var report = new DeadlockDetector.WaitReport(List.copyOf(edges));
      node.sendTo(context.controlNode(), context.signalNanos(), DeadlockDetector.PORT, report);
    }
    scheduleReport();
  }

  /** Moves the next report to a multiple of a changed interval, as every other node does. */
  void followInterval() {
    if (context.present().deadlockIntervalNanos() != intervalNanos) {
      intervalNanos = context.present().deadlockIntervalNanos();
      if (reportDueAt != Time.NEVER) {
        reportDueAt = Time.NEVER;
        scheduleReport();
      }
    }
  }

  private void granted(long requestKey, LockWait wait, Runnable onGrant) {
    List<LockWait> waits = waitsByOwner.get(requestKey);
    waits.remove(wait);
    if (waits.isEmpty()) {
      waitsByOwner.remove(requestKey);
    }
    count(wait);
    onGrant.run();
  }

  private void count(LockWait wait) {
    context.meters().add(wait.owner(), Counter.LOCK_NANOS, (double) (node.now() - wait.since()));
    context.meters().level(Gauge.LOCK_QUEUE).add(node.now(), -1);
    context.meters().waits().queue(wait.owner().workloadClass(), Awaited.LOCKS, node.now(), -1);
    context.meters().waits().locks().end(itemOf(wait.claim()), node.now());
  }

  private void show(WaitViewer viewer) {
    for (List<LockWait> waits : waitsByOwner.values()) {
      for (LockWait wait : waits) {
        long request = wait.owner().request();
        if (viewer.wants(request)) {
          viewer.waitsForLock(request, itemOf(wait.claim()), table.holdersAgainst(wait.claim()));
        }
      }
    }
  }

  private LockedItem itemOf(LockClaim claim) {
    StoredRelation relation = context.catalog().relation(claim.relation());
    long page = claim.pageInFragment();
    long row =
        claim.slot() == LockClaim.WHOLE_PAGE
            ? LockedItem.WHOLE_PAGE
            : page * relation.fragmentOn(node.id()).tuplesPerPage() + claim.slot();
    return new LockedItem(relation.name(), node.id(), page, row);
  }

  private void scheduleReport() {
    if (reportDueAt == Time.NEVER) {
      long delay = intervalNanos - node.now() % intervalNanos;
      reportDueAt = node.now() + delay;
      node.schedule(delay, LockProtocol.PORT, new LockProtocol.WaitReportDue());
    }
  }
}
