package snsim.node.meter;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import snsim.kernel.TimeWeightedLevel;

/**
 * The time that requests have waited for each of a node's locks. To bound its memory, it forgets
 * the lock that has gone longest without a waiter. A hot lock is waited for too often for that.
 */
public final class HotLocks {
  /** A lock is remembered while it has waiters, or is among so many that last had some. */
  private static final int REMEMBERED = 32;

  private record FollowedLock(long sinceNanos, TimeWeightedLevel waiters) {}

  private final Map<LockedItem, FollowedLock> awaited = new LinkedHashMap<>(0);
  private final Map<LockedItem, FollowedLock> idle = new LinkedHashMap<>(0);

  /** Counts a request that begins to wait for a lock. */
  public void begin(LockedItem item, long now) {
    FollowedLock lock = awaited.get(item);
    if (lock == null) {
      lock = idle.remove(item);
      lock = lock == null ? new FollowedLock(now, new TimeWeightedLevel()) : lock;
      awaited.put(item, lock);
    }
    lock.waiters().add(now, 1);
  }

  /** Counts a request that gets a lock, or gives up. */
  public void end(LockedItem item, long now) {
    FollowedLock lock = requireNonNull(awaited.get(item));
    lock.waiters().add(now, -1);
    if (lock.waiters().value() == 0) {
      idle.put(item, awaited.remove(item));
      if (idle.size() > REMEMBERED) {
        idle.remove(idle.keySet().iterator().next());
      }
    }
  }

  /** Returns the locks that are remembered; of a great many, those that were waited for longest. */
  List<LockWaitTotal> read(long now) {
    if (awaited.isEmpty() && idle.isEmpty()) {
      return List.of();
    }
    List<LockWaitTotal> totals = new ArrayList<>();
    for (Map<LockedItem, FollowedLock> locks : List.of(awaited, idle)) {
      locks.forEach(
          (item, lock) ->
              totals.add(new LockWaitTotal(item, lock.sinceNanos(), lock.waiters().integral(now))));
    }
    totals.sort(Comparator.comparingDouble(LockWaitTotal::waitedNanos).reversed());
    return List.copyOf(totals.subList(0, Math.min(totals.size(), 2 * REMEMBERED)));
  }
}
