package snsim.node.lock;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import snsim.control.deadlock.DeadlockDetector;
import snsim.control.deadlock.WaitEdge;
import snsim.kernel.Node;
import snsim.node.cpu.Cpu;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.meter.WorkOwner;
import snsim.node.site.NodeContext;

/** Takes locks from a table, times the waits, and reports them to the deadlock detector. */
final class LockWaits {
  private record Wait(WorkOwner origin, long since) {}

  private final NodeContext site;
  private final Node node;
  private final LockTable table;
  private final Long2ObjectMap<List<Wait>> waitsByOwner = new Long2ObjectOpenHashMap<>();
  private boolean reportScheduled;

  LockWaits(NodeContext site, LockTable table) {
    this.site = site;
    this.node = site.node();
    this.table = table;
  }

  /** Takes a lock and returns true, or returns false and runs {@code onGrant} once it is taken. */
  boolean acquire(LockClaim claim, WorkOwner origin, Runnable onGrant) {
    long owner = claim.owner().key();
    Wait wait = new Wait(origin, node.now());
    if (table.acquire(claim, () -> granted(owner, wait, onGrant))) {
      return true;
    }
    waitsByOwner.computeIfAbsent(owner, key -> new ArrayList<>(1)).add(wait);
    site.meters().level(Gauge.LOCK_QUEUE).add(node.now(), 1);
    scheduleReport();
    return false;
  }

  /** Gives up all that a request holds or waits for. */
  void releaseAll(long owner) {
    List<Wait> abandoned = waitsByOwner.remove(owner);
    if (abandoned != null) {
      abandoned.forEach(this::count);
    }
    table.releaseAll(owner);
    if (site.checked() && site.meters().level(Gauge.LOCK_QUEUE).value() != table.waiting()) {
      throw new IllegalStateException("the lock table and its meter disagree on who waits");
    }
  }

  /**
   * Sends this instant's edges. The report does not queue for the CPU that it is charged to, so all
   * nodes' reports of one round reach the detector together.
   */
  void report() {
    reportScheduled = false;
    if (waitsByOwner.isEmpty()) {
      return;
    }
    List<WaitEdge> edges = table.waitEdges();
    if (!edges.isEmpty()) {
      double instructions = site.scenario().costs().sendMessage();
      node.send(Cpu.PORT, new Cpu.Execute(WorkOwner.SYSTEM, instructions, null));
      node.sendTo(
          site.controlNode(),
          site.scenario().machine().network().latencyNanos(),
          DeadlockDetector.PORT,
          new DeadlockDetector.WaitReport(List.copyOf(edges)));
    }
    scheduleReport();
  }

  private void granted(long owner, Wait wait, Runnable onGrant) {
    List<Wait> waits = waitsByOwner.get(owner);
    waits.remove(wait);
    if (waits.isEmpty()) {
      waitsByOwner.remove(owner);
    }
    count(wait);
    onGrant.run();
  }

  private void count(Wait wait) {
    site.meters().add(wait.origin(), Counter.LOCK_NANOS, (double) (node.now() - wait.since()));
    site.meters().level(Gauge.LOCK_QUEUE).add(node.now(), -1);
  }

  private void scheduleReport() {
    if (!reportScheduled) {
      reportScheduled = true;
      long interval = site.scenario().control().deadlockIntervalNanos();
      node.schedule(
          interval - node.now() % interval, LockProtocol.PORT, new LockProtocol.WaitReportDue());
    }
  }
}
