package snsim.experiment.totals;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * The wait totals at the edges of a run's slices. They hold figures for each class on each node, so
 * a large machine keeps them at fewer edges.
 */
public final class WaitHistory {
  private static final long MOST_NUMBERS = 2_000_000;
  private static final int LEAST_KEPT = 8;

  private final NavigableMap<Long, WaitTotals> totals = new TreeMap<>();
  private final Set<Long> bounds = new HashSet<>(Set.of(0L));

  void add(WaitTotals latest) {
    if (totals.size() - bounds.size() > Math.max(LEAST_KEPT, MOST_NUMBERS / latest.size())) {
      boolean drop = true;
      for (long time : List.copyOf(totals.keySet())) {
        if (drop && !bounds.contains(time)) {
          totals.remove(time);
        }
        drop = !drop;
      }
    }
    totals.put(latest.nanos(), latest);
  }

  /** Keeps the totals of an edge at which a period or a phase begins or ends. */
  public void keep(long timeNanos) {
    bounds.add(timeNanos);
  }

  /** Returns the totals between two times, widened to the nearest edges that are kept. */
  public WaitTotals around(long fromNanos, long toNanos) {
    WaitTotals earlier = requireNonNull(totals.floorEntry(fromNanos)).getValue();
    return requireNonNull(totals.ceilingEntry(toNanos)).getValue().since(earlier);
  }
}
