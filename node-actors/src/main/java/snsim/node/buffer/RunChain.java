package snsim.node.buffer;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs of consecutive pages, oldest first. Within a run the lowest page is the oldest. Neither time
 * nor memory grows with a run's length, so a run can be an extent or a whole table.
 *
 * <p>A single page that is taken from a run leaves a hole, which costs one bit. Splitting the run
 * instead would cost an object for each page that a transaction reads.
 */
final class RunChain {
  private static final int WORD_SHIFT = Integer.numberOfTrailingZeros(Long.SIZE);

  /** The pages from {@code first} up to {@code end}, but for the holes. */
  private static final class PageRun {
    final int label;
    long first;
    long end;
    PageRun older = this;
    PageRun newer = this;

    PageRun(long first, long end, int label) {
      this.first = first;
      this.end = end;
      this.label = label;
    }
  }

  /** Closes the ring of runs: the oldest run follows it, and the newest comes before it. */
  private final PageRun anchor = new PageRun(-1, -1, 0);

  /** Runs never overlap. They are keyed by their end, since they mostly shrink at the front. */
  private final TreeMap<Long, PageRun> byEnd = new TreeMap<>();

  /** One bit for each hole, in words of 64 pages. */
  private final Long2LongOpenHashMap holes = new Long2LongOpenHashMap(0);

  private long pages;

  long pages() {
    return pages;
  }

  /** Returns the label with which the oldest run was added. */
  int oldestLabel() {
    return anchor.newer.label;
  }

  /** Adds pages that are not here as the newest. The label is the caller's own note on them. */
  void add(long first, long count, int label) {
    // None of the pages is here, but an older run may still span them with its holes.
    remove(first, count);
    PageRun newest = anchor.older;
    if (newest.end == first && newest.label == label) {
      setEnd(newest, first + count);
    } else {
      insertAfter(newest, new PageRun(first, first + count, label));
    }
    pages += count;
  }

  /** Returns how many pages in a row, from {@code first} on, are in one run. */
  int heldFrom(long first, int most) {
    PageRun run = pages == 0 ? null : firstEndingAfter(first);
    if (run == null || run.first > first) {
      return 0;
    }
    return (int) (next(true, first, Math.min(run.end, first + most)) - first);
  }

  /** Returns how many pages in a row, from {@code first} on, are not here. */
  int absentFrom(long first, int most) {
    long end = first + most;
    for (PageRun run = firstEndingAfter(first);
        run != null && run.first < end;
        run = firstEndingAfter(run.end)) {
      long stop = Math.min(run.end, end);
      long held = next(false, Math.max(first, run.first), stop);
      if (held < stop) {
        return (int) (held - first);
      }
    }
    return most;
  }

  /** Takes one page out, and returns whether it was here. */
  boolean removePage(long id) {
    if (heldFrom(id, 1) == 0) {
      return false;
    }
    holes.put(id >> WORD_SHIFT, holes.get(id >> WORD_SHIFT) | (1L << id));
    pages--;
    return true;
  }

  /** Takes out whichever of the given pages are here. */
  void remove(long first, long count) {
    long end = first + count;
    for (PageRun run = firstEndingAfter(first);
        run != null && run.first < end;
        run = firstEndingAfter(first)) {
      cut(run, Math.max(first, run.first), Math.min(end, run.end));
    }
  }

  /** Takes out at most so many of the oldest pages; none if the oldest run begins with holes. */
  void removeOldest(long most) {
    PageRun oldest = anchor.newer;
    long held = next(false, oldest.first, oldest.end);
    cut(oldest, oldest.first, Math.min(oldest.end, held > oldest.first ? held : held + most));
  }

  /** Returns the oldest page, which must exist. {@link #oldestLabel} is then that page's. */
  long oldestPage() {
    while (heldFrom(anchor.newer.first, 1) == 0) {
      removeOldest(1);
    }
    return anchor.newer.first;
  }

  /** Counts the pages from scratch, for a consistency check. */
  long recount() {
    return byEnd.values().stream().mapToLong(run -> run.end - run.first).sum()
        - holes.values().longStream().map(Long::bitCount).sum();
  }

  private @Nullable PageRun firstEndingAfter(long id) {
    Map.Entry<Long, PageRun> entry = byEnd.higherEntry(id);
    return entry == null ? null : entry.getValue();
  }

  /** Returns the first page in a part of a run that is a hole, or is none; else the part's end. */
  private long next(boolean hole, long from, long to) {
    if (holes.isEmpty()) {
      return hole ? to : from;
    }
    for (long page = from; page < to; page = nextWord(page)) {
      long word = holes.get(page >> WORD_SHIFT);
      long wanted = (hole ? word : ~word) >>> page;
      if (wanted != 0) {
        return Math.min(to, page + Long.numberOfTrailingZeros(wanted));
      }
    }
    return to;
  }

  private void cut(PageRun run, long from, long to) {
    pages -= to - from - forgetHoles(from, to);
    if (from > run.first) {
      long end = run.end;
      setEnd(run, from);
      if (to < end) {
        insertAfter(run, new PageRun(to, end, run.label));
      }
    } else if (to < run.end) {
      run.first = to;
    } else {
      byEnd.remove(run.end);
      run.older.newer = run.newer;
      run.newer.older = run.older;
    }
  }

  /** Clears the holes in a range, and returns their number. */
  private long forgetHoles(long from, long to) {
    long count = 0;
    for (long page = from; page < to && !holes.isEmpty(); page = nextWord(page)) {
      long word = holes.get(page >> WORD_SHIFT);
      long range = (-1L << page) & (to < nextWord(page) ? ~(-1L << to) : -1L);
      count += Long.bitCount(word & range);
      if ((word & ~range) == 0) {
        holes.remove(page >> WORD_SHIFT);
      } else {
        holes.put(page >> WORD_SHIFT, word & ~range);
      }
    }
    return count;
  }

  private void setEnd(PageRun run, long end) {
    byEnd.put(end, requireNonNull(byEnd.remove(run.end)));
    run.end = end;
  }

  private void insertAfter(PageRun older, PageRun run) {
    run.older = older;
    run.newer = older.newer;
    older.newer.older = run;
    older.newer = run;
    byEnd.put(run.end, run);
  }

  private static long nextWord(long page) {
    return (page | (Long.SIZE - 1)) + 1;
  }
}
