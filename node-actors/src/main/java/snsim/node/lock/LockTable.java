package snsim.node.lock;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import java.util.ArrayList;
import java.util.List;
import snsim.control.deadlock.WaitEdge;
import snsim.control.protocol.RequestId;

/**
 * One node's locks.
 *
 * <p>A long scan must not cost memory for every page that it locks. So the pages that a
 * repeatable-read scan has locked are kept as runs of consecutive pages. A page gets a {@link
 * PageQueue} only when another request asks for it, and the scan's lock is then copied into that
 * queue.
 */
final class LockTable {
  private record ScannedPages(RequestId id, PageRuns runs) {}

  private final Long2ObjectMap<PageQueue> queues = new Long2ObjectLinkedOpenHashMap<>();
  private final Long2ObjectMap<ScannedPages> scanners = new Long2ObjectLinkedOpenHashMap<>();
  private final Long2ObjectMap<LongLinkedOpenHashSet> pagesByOwner = new Long2ObjectOpenHashMap<>();
  private final boolean checked;
  private int waiting;

  /** Creates an empty table; a checked one verifies each queue that it changes. */
  LockTable(boolean checked) {
    this.checked = checked;
  }

  /** Takes a lock and returns true, or returns false and runs {@code onGrant} once it is taken. */
  boolean acquire(LockClaim claim, Runnable onGrant) {
    PageQueue queue = queueOf(claim.page());
    if (!claim.cursor() && queue.alreadyAllows(claim)) {
      return true;
    }
    boolean granted = enqueue(queue, claim, onGrant);
    if (!granted) {
      waiting++;
    }
    if (checked) {
      queue.verify();
    }
    return granted;
  }

  /**
   * Takes shared locks until commit on a run of pages, stopping at the first page that has a queue.
   * Returns that page, or {@code to} if the whole run is now locked.
   */
  long acquireUncontended(RequestId owner, long from, long to) {
    long end = from;
    while (end < to && !queues.containsKey(end)) {
      end++;
    }
    if (end > from) {
      scanners
          .computeIfAbsent(owner.key(), key -> new ScannedPages(owner, new PageRuns()))
          .runs()
          .add(from, end);
    }
    return end;
  }

  /** Gives up a cursor's lock, if it is held. */
  void release(LockClaim claim) {
    PageQueue queue = queues.get(claim.page());
    LongLinkedOpenHashSet pages = pagesByOwner.get(claim.owner().key());
    if (queue == null || pages == null) {
      return;
    }
    queue.drop(claim);
    if (!queue.involves(claim.owner().key())) {
      pages.remove(claim.page());
    }
    List<PageQueue.LockWaiter> granted = new ArrayList<>();
    grantWaiters(claim.page(), queue, granted);
    wake(granted);
  }

  /** Gives up every cursor lock that a request holds, but none that it waits for. */
  void releaseCursors(RequestId owner) {
    List<LockClaim> held = new ArrayList<>();
    for (long page : pagesByOwner.get(owner.key()).toLongArray()) {
      queues.get(page).collectCursors(owner.key(), held);
    }
    held.forEach(this::release);
  }

  /** Gives up all that a request holds or waits for, page by page in the order asked. */
  void releaseAll(long owner) {
    scanners.remove(owner);
    LongLinkedOpenHashSet pages = pagesByOwner.remove(owner);
    if (pages == null) {
      return;
    }
    List<PageQueue.LockWaiter> granted = new ArrayList<>();
    while (!pages.isEmpty()) {
      long page = pages.removeFirstLong();
      PageQueue queue = queues.get(page);
      waiting -= queue.dropAll(owner);
      grantWaiters(page, queue, granted);
    }
    wake(granted);
  }

  /** Returns who waits for whom, leaving out waits for cursor locks, which cannot deadlock. */
  List<WaitEdge> waitEdges() {
    List<WaitEdge> edges = new ArrayList<>();
    for (PageQueue queue : queues.values()) {
      for (int position = 0; position < queue.waiters().size(); position++) {
        LockClaim claim = queue.waiters().get(position).claim();
        if (!claim.cursor()) {
          queue.blockersOf(position, blocker -> edges.add(new WaitEdge(claim.owner(), blocker)));
        }
      }
    }
    return edges;
  }

  /** Returns the exclusive locks that are held. */
  List<LockClaim> exclusiveClaims() {
    return queues.values().stream()
        .flatMap(queue -> queue.holders().stream())
        .filter(LockClaim::exclusive)
        .toList();
  }

  /** Returns the keys of the attempts whose locks keep a claim waiting. */
  List<Long> holdersAgainst(LockClaim claim) {
    return queues.get(claim.page()).holdersAgainst(claim);
  }

  /** Returns the number of claims that wait. */
  int waiting() {
    return waiting;
  }

  private PageQueue queueOf(long page) {
    PageQueue queue = queues.get(page);
    if (queue == null) {
      queue = new PageQueue();
      queues.put(page, queue);
      for (ScannedPages scanner : scanners.values()) {
        if (scanner.runs().contains(page)) {
          enqueue(queue, LockClaim.toScan(scanner.id(), page, false), () -> {});
        }
      }
    }
    return queue;
  }

  private boolean enqueue(PageQueue queue, LockClaim claim, Runnable onGrant) {
    pagesByOwner
        .computeIfAbsent(claim.owner().key(), key -> new LongLinkedOpenHashSet(4))
        .add(claim.page());
    return queue.request(claim, onGrant);
  }

  private void grantWaiters(long page, PageQueue queue, List<PageQueue.LockWaiter> granted) {
    queue.grantInto(granted);
    if (checked) {
      queue.verify();
    }
    if (queue.isEmpty()) {
      queues.remove(page);
    }
  }

  /** Called only when the table is consistent again, because a woken scan goes on to lock more. */
  private void wake(List<PageQueue.LockWaiter> granted) {
    waiting -= granted.size();
    granted.forEach(waiter -> waiter.onGrant().run());
  }
}
