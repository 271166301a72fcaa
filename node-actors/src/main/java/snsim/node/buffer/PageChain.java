package snsim.node.buffer;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * Pages in the order of their last use. It behaves as if each page had an entry of its own, but
 * pages that were used together are kept as a run. Single pages are in a hash table, which is all
 * that a transaction's hit has to look at.
 *
 * <p>Stamps merge the two orders. A run has an even stamp, and the single pages that were used
 * after it have the odd one that follows. Stamps may wrap around, so only differences count.
 */
final class PageChain {
  private final Long2IntLinkedOpenHashMap singles = new Long2IntLinkedOpenHashMap();
  private final RunChain runs = new RunChain();
  private int singleStamp = 1;
  private boolean singleIsNewest;

  long pages() {
    return singles.size() + runs.pages();
  }

  /** Returns whether a page is here, and if so makes it the most recently used. */
  boolean touch(long id) {
    int stamp = singles.getAndMoveToLast(id);
    if (stamp == singleStamp) {
      return true;
    }
    boolean found = stamp != 0 || runs.removePage(id);
    if (found) {
      add(id);
    }
    return found;
  }

  /** Adds a page that is not here as the most recently used. */
  void add(long id) {
    singles.putAndMoveToLast(id, singleStamp);
    singleIsNewest = true;
  }

  /** Adds pages that are not here as the most recently used. */
  void addRun(long first, long count) {
    if (singleIsNewest) {
      singleStamp += 2;
      singleIsNewest = false;
    }
    runs.add(first, count, singleStamp - 1);
  }

  /** Returns a number of pages from {@code first} on that are here; 0 only if the first is not. */
  int heldFrom(long first, int most) {
    return singles.containsKey(first) ? 1 : runs.heldFrom(first, most);
  }

  /** Returns how many pages in a row, from {@code first} on, are not here. */
  int absentFrom(long first, int most) {
    return absentFrom(singles.keySet(), first, runs.absentFrom(first, most));
  }

  /** Returns how many pages in a row, from {@code first} on, are not in a set. */
  static int absentFrom(LongSet pages, long first, int most) {
    if (pages.isEmpty()) {
      return most;
    }
    int absent = 0;
    while (absent < most && !pages.contains(first + absent)) {
      absent++;
    }
    return absent;
  }

  /** Takes out a page, and returns whether it was here. */
  boolean remove(long id) {
    return singles.remove(id) != 0 || runs.removePage(id);
  }

  /** Takes out the pages that {@link #heldFrom} counts, and returns their number. */
  int removeFrom(long first, int most) {
    if (singles.remove(first) != 0) {
      return 1;
    }
    int held = runs.heldFrom(first, most);
    if (held > 0) {
      runs.remove(first, held);
    }
    return held;
  }

  /** Takes out so many of the least recently used pages, or all. Returns how many were lacking. */
  long evict(long count) {
    long keep = pages() - count;
    while (pages() > Math.max(0, keep)) {
      if (runs.pages() > 0
          && (singles.isEmpty() || runs.oldestLabel() - singles.get(singles.firstLongKey()) < 0)) {
        runs.removeOldest(pages() - Math.max(0, keep));
      } else {
        singles.removeFirstInt();
      }
    }
    return Math.max(0, -keep);
  }

  /** Counts the pages from scratch, for a consistency check. */
  long recount() {
    return singles.size() + runs.recount();
  }
}
