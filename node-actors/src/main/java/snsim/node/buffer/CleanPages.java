package snsim.node.buffer;

import snsim.workload.scenario.BufferSettings.Replacement;

/**
 * The pages that may be replaced, in LRU chains. Plain LRU has one chain. The love-hate policy has
 * three: scanned pages are replaced first, then other data pages, and index pages last. A page is
 * in at most one chain, whether it came alone or within an extent.
 */
final class CleanPages {
  private final PageChain scanned;
  private final PageChain data = new PageChain();
  private final PageChain index;
  private final boolean hinted;
  private long pages;

  CleanPages(Replacement replacement) {
    hinted = replacement == Replacement.LOVE_HATE;
    scanned = hinted ? new PageChain() : data;
    index = hinted ? new PageChain() : data;
  }

  long pages() {
    return pages;
  }

  /** Returns whether a page is in memory, and if so makes it the most recently used. */
  boolean touch(long id, PageUse use) {
    if (chainFor(use).touch(id)) {
      return true;
    }
    // A scan leaves a data page where it is. A random access promotes a scanned page.
    return hinted
        && use != PageUse.INDEX
        && (use.sequential() ? data.heldFrom(id, 1) > 0 : promote(id));
  }

  /** Scans some pages from {@code first} on. Returns how many; 0 only if the first is not here. */
  int scan(long first, int most) {
    int found = scanned.removeFrom(first, most);
    if (found > 0) {
      scanned.addRun(first, found);
    }
    return found == 0 && hinted ? data.heldFrom(first, most) : found;
  }

  /** Returns how many data pages in a row, from {@code first} on, are not here. */
  int absentFrom(long first, int most) {
    int absent = data.absentFrom(first, most);
    return hinted ? scanned.absentFrom(first, absent) : absent;
  }

  /** Adds pages that are not in memory. The caller must then call {@link #trimTo}. */
  void add(long first, int count, PageUse use) {
    if (count == 1) {
      chainFor(use).add(first);
    } else {
      chainFor(use).addRun(first, count);
    }
    pages += count;
  }

  /** Drops a data page, if it is here. */
  void remove(long id) {
    if (data.remove(id) || (hinted && scanned.remove(id))) {
      pages--;
    }
  }

  /** Evicts pages until the rest fit in the given number of frames. */
  void trimTo(long frames) {
    if (pages > frames) {
      long excess = scanned.evict(pages - frames);
      if (excess > 0) {
        index.evict(data.evict(excess));
      }
      pages = frames;
    }
  }

  /** Counts the pages from scratch, for a consistency check. */
  long recount() {
    return data.recount() + (hinted ? scanned.recount() + index.recount() : 0);
  }

  private boolean promote(long id) {
    boolean found = scanned.remove(id);
    if (found) {
      data.add(id);
    }
    return found;
  }

  private PageChain chainFor(PageUse use) {
    if (use == PageUse.INDEX) {
      return index;
    }
    return use.sequential() ? scanned : data;
  }
}
