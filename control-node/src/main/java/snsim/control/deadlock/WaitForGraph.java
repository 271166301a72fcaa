package snsim.control.deadlock;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import snsim.control.protocol.RequestId;

/** Who waits for whom throughout the machine, at one instant. */
public final class WaitForGraph {
  private record BlockedRequest(RequestId id, LongArrayList blockers) {}

  private static final Comparator<RequestId> OLDEST_FIRST =
      Comparator.comparingLong(RequestId::arrivalNanos).thenComparingLong(RequestId::key);

  private final Long2ObjectMap<BlockedRequest> waiters = new Long2ObjectLinkedOpenHashMap<>();

  /** Adds an edge. */
  public void add(WaitEdge edge) {
    waiters
        .computeIfAbsent(
            edge.waiter().key(), key -> new BlockedRequest(edge.waiter(), new LongArrayList()))
        .blockers()
        .add(edge.blocker().key());
  }

  /**
   * Chooses requests whose abort ends every deadlock.
   *
   * <p>To break a deadlock, the youngest request in the cycle is aborted, so old ones never starve.
   * The waiting requests are taken oldest first, and each is kept unless it forms a cycle with
   * those already kept. So no request is aborted needlessly.
   */
  public List<RequestId> victims() {
    List<RequestId> victims = new ArrayList<>();
    LongSet kept = new LongOpenHashSet();
    LongSet awaited = new LongOpenHashSet();
    for (RequestId id :
        waiters.values().stream().map(BlockedRequest::id).sorted(OLDEST_FIRST).toList()) {
      LongArrayList blockers = waiters.get(id.key()).blockers();
      boolean couldClose = awaited.contains(id.key()) || blockers.contains(id.key());
      if (couldClose && reachesItself(id.key(), kept)) {
        victims.add(id);
      } else {
        kept.add(id.key());
        awaited.addAll(blockers);
      }
    }
    return victims;
  }

  private boolean reachesItself(long start, LongSet through) {
    LongSet seen = new LongOpenHashSet();
    LongArrayList pending = new LongArrayList(waiters.get(start).blockers());
    while (!pending.isEmpty()) {
      long next = pending.popLong();
      if (next == start) {
        return true;
      }
      if (through.contains(next) && seen.add(next)) {
        pending.addAll(waiters.get(next).blockers());
      }
    }
    return false;
  }
}
