package snsim.node.buffer;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import snsim.workload.scenario.BufferSettings.Replacement;

/**
 * The pages that may be replaced, in LRU chains. Plain LRU has one chain. The love-hate policy has
 * three: scanned pages are replaced first, then other data pages, and index pages last.
 *
 * <p>An extent (a run of pages read together) is one entry of a chain, keyed by its first page, so
 * that neither time nor memory grows with the extent's length.
 */
final class CleanPages {
  private final Long2IntLinkedOpenHashMap scanned;
  private final Long2IntLinkedOpenHashMap data = new Long2IntLinkedOpenHashMap();
  private final Long2IntLinkedOpenHashMap index;
  private final boolean hinted;
  private long pages;

  CleanPages(Replacement replacement) {
    hinted = replacement == Replacement.LOVE_HATE;
    scanned = hinted ? new Long2IntLinkedOpenHashMap() : data;
    index = hinted ? new Long2IntLinkedOpenHashMap() : data;
  }

  /** Returns whether the pages are in memory, and if so makes them the most recently used. */
  boolean touch(long id, int count, PageUse use) {
    int found = chainFor(use).getAndMoveToLast(id);
    if (found == 0 && hinted && use != PageUse.INDEX) {
      // A scan leaves a data page where it is. A random access promotes a scanned page.
      found = use.sequential() ? data.get(id) : promote(id);
    }
    return found >= count;
  }

  /** Adds pages that are not in memory. The caller must then call {@link #trimTo}. */
  void add(long id, int count, PageUse use) {
    pages += count - chainFor(use).putAndMoveToLast(id, count);
  }

  /** Drops the pages that start at {@code id}, if they are here. */
  void remove(long id) {
    pages -= data.remove(id);
    if (hinted) {
      pages -= scanned.remove(id) + index.remove(id);
    }
  }

  /** Evicts pages until the rest fit in the given number of frames. */
  void trimTo(long frames) {
    while (pages > frames) {
      Long2IntLinkedOpenHashMap chain = data.isEmpty() ? index : data;
      pages -= (scanned.isEmpty() ? chain : scanned).removeFirstInt();
    }
  }

  long pages() {
    return pages;
  }

  /** Counts the pages from scratch, for a consistency check. */
  long recount() {
    return sum(data) + (hinted ? sum(scanned) + sum(index) : 0);
  }

  private int promote(long id) {
    int found = scanned.remove(id);
    if (found > 0) {
      data.putAndMoveToLast(id, found);
    }
    return found;
  }

  private Long2IntLinkedOpenHashMap chainFor(PageUse use) {
    if (use == PageUse.INDEX) {
      return index;
    }
    return use.sequential() ? scanned : data;
  }

  private static long sum(Long2IntLinkedOpenHashMap chain) {
    return chain.values().intStream().asLongStream().sum();
  }
}
