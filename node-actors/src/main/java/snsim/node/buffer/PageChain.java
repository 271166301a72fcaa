package snsim.node.buffer;

import java.util.function.LongPredicate;
import snsim.kernel.LruTable;

/**
 * Pages in the order of their last use. It behaves as if each page had an entry of its own, but
 * pages that were used together are kept as a run. Single pages are in a hash table, which is all
 * that a transaction's hit has to look at.
 *
 * <p>Stamps merge the two orders. A run has an even stamp, and the single pages that were used
 * after it have the odd one that follows. Stamps may wrap around, so only differences count.
 */
final class PageChain {
  private final LruTable singles = new LruTable();
  private final RunChain runs = new RunChain();
  private int singleStamp = 1;
  private boolean singleIsNewest;

  /** Most chains never hold a run, and then need not look at their runs. */
  private boolean hadRuns;

  long pages() {
    return singles.size() + (hadRuns ? runs.pages() : 0);
  }

  /** Returns whether a page is here, and if so makes it the most recently used. */
  boolean touch(long id) {
    int entry = singles.find(id);
    if (entry != LruTable.NONE) {
      singles.touch(entry, singleStamp);
      singleIsNewest = true;
      return true;
    }
    boolean found = hadRuns && runs.removePage(id);
    if (found) {
      add(id);
    }
    return found;
  }

  /** Adds a page that is not here as the most recently used. */
  void add(long id) {
    singles.add(id, singleStamp);
    singleIsNewest = true;
  }

  /** Adds pages that are not here as the most recently used. */
  void addRun(long first, long count) {
    if (singleIsNewest) {
      singleStamp += 2;
      singleIsNewest = false;
    }
    hadRuns = true;
    runs.add(first, count, singleStamp - 1);
  }

  /** Returns a number of pages from {@code first} on that are here; 0 only if the first is not. */
  int heldFrom(long first, int most) {
    if (holdsSingle(first)) {
      return 1;
    }
    return hadRuns ? runs.heldFrom(first, most) : 0;
  }

  /** Returns how many pages in a row, from {@code first} on, are not here. */
  int absentFrom(long first, int most) {
    return absentFrom(singles.size(), this::holdsSingle, first, runs.absentFrom(first, most));
  }

  /** Returns how many pages in a row, from {@code first} on, are not in a set of a given size. */
  static int absentFrom(int size, LongPredicate held, long first, int most) {
    if (size == 0) {
      return most;
    }
    int absent = 0;
    while (absent < most && !held.test(first + absent)) {
      absent++;
    }
    return absent;
  }

  /** Takes out a page, and returns whether it was here. */
  boolean remove(long id) {
    return singles.remove(singles.find(id)) || (hadRuns && runs.removePage(id));
  }

  /** Takes out the pages that {@link #heldFrom} counts, and returns their number. */
  int removeFrom(long first, int most) {
    if (singles.remove(singles.find(first))) {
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
      if (hadRuns
          && runs.pages() > 0
          && (singles.size() == 0 || runs.oldestLabel() - singles.label(singles.oldest()) < 0)) {
        runs.removeOldest(pages() - Math.max(0, keep));
      } else {
        singles.remove(singles.oldest());
      }
    }
    return Math.max(0, -keep);
  }

  /** Counts the pages from scratch, for a consistency check. */
  long recount() {
    return singles.size() + runs.recount();
  }

  private boolean holdsSingle(long id) {
    return singles.find(id) != LruTable.NONE;
  }
}
