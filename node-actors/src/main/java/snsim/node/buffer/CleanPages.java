package snsim.node.buffer;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import snsim.workload.scenario.BufferSettings.Replacement;

/**
 * The pages that may be replaced, in LRU chains. Plain LRU has one chain. With love and hate hints
 * there are three: scanned pages leave first, then other data pages, and index pages last.
 *
 * <p>An extent is one link of a chain, found by its first page, so that neither time nor memory
 * grows with its length.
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

  /** Tells whether the pages are here, and if so makes them the most recently used. */
  boolean touch(long id, int count, PageUse use) {
    int found = chainFor(use).getAndMoveToLast(id);
    if (found == 0 && hinted && use != PageUse.INDEX) {
      // A scan neither demotes nor refreshes a page; a random access rescues a scanned one.
      found = use.sequential() ? data.get(id) : promote(id);
    }
    return found >= count;
  }

  /** Adds pages that are not here. The caller trims. */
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

  /** Replaces pages until the rest fit in so many frames. */
  void trimTo(long frames) {
    while (pages > frames) {
      Long2IntLinkedOpenHashMap chain = data.isEmpty() ? index : data;
      pages -= (scanned.isEmpty() ? chain : scanned).removeFirstInt();
    }
  }

  /** Counts the pages anew, for a check. */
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
