package snsim.node.buffer;

import java.util.stream.Stream;
import snsim.workload.scenario.BufferSettings.Replacement;

/**
 * The pages that may be replaced, in LRU chains. Plain LRU has one chain. The love-hate policy has
 * three: scanned pages are replaced first, then other data pages, and index pages last. A page is
 * in at most one chain, whether it came alone or within an extent.
 *
 * <p>After a change of policy, the pages stay in the former policy's chains until they are used
 * again. They are replaced before all that have been used since, except love-hate's scanned pages.
 */
final class CleanPages {
  private static final PageChain[] NO_CHAINS = {};

  private PageChain data = new PageChain();
  private PageChain scanned = data;
  private PageChain index = data;
  private PageChain[] former = NO_CHAINS;
  private boolean hinted;
  private long pages;

  CleanPages(Replacement replacement) {
    follow(replacement);
  }

  /** Replaces pages by the given policy from now on. */
  void follow(Replacement replacement) {
    if (hinted != (replacement == Replacement.LOVE_HATE)) {
      former = chains().filter(chain -> chain.pages() > 0).toArray(PageChain[]::new);
      hinted = !hinted;
      data = new PageChain();
      scanned = hinted ? new PageChain() : data;
      index = hinted ? new PageChain() : data;
    }
  }

  long pages() {
    return pages;
  }

  /** Returns whether a page is in memory, and if so makes it the most recently used. */
  boolean touch(long id, PageUse use) {
    if (chainFor(use).touch(id)) {
      return true;
    }
    if (removeFormer(id)) {
      chainFor(use).add(id);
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
    for (int i = 0; found == 0 && i < former.length; i++) {
      found = former[i].removeFrom(first, most);
    }
    if (found > 0) {
      scanned.addRun(first, found);
    }
    return found == 0 && hinted ? data.heldFrom(first, most) : found;
  }

  /** Returns how many data pages in a row, from {@code first} on, are not here. */
  int absentFrom(long first, int most) {
    int absent = data.absentFrom(first, most);
    for (PageChain chain : former) {
      absent = chain.absentFrom(first, absent);
    }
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
    if (data.remove(id) || (hinted && scanned.remove(id)) || removeFormer(id)) {
      pages--;
    }
  }

  /** Evicts pages until the rest fit in the given number of frames. */
  void trimTo(long frames) {
    if (pages > frames) {
      long excess = hinted ? scanned.evict(pages - frames) : pages - frames;
      for (PageChain chain : former) {
        excess = chain.evict(excess);
      }
      if (excess > 0) {
        former = NO_CHAINS;
        index.evict(data.evict(excess));
      }
      pages = frames;
    }
  }

  /** Counts the pages from scratch, for a consistency check. */
  long recount() {
    return chains().mapToLong(PageChain::recount).sum();
  }

  /** Returns all the chains, in the order in which their pages are replaced. */
  private Stream<PageChain> chains() {
    Stream<PageChain> first = hinted ? Stream.of(scanned) : Stream.empty();
    Stream<PageChain> last = hinted ? Stream.of(data, index) : Stream.of(data);
    return Stream.concat(Stream.concat(first, Stream.of(former)), last);
  }

  private boolean removeFormer(long id) {
    for (PageChain chain : former) {
      if (chain.remove(id)) {
        return true;
      }
    }
    return false;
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
