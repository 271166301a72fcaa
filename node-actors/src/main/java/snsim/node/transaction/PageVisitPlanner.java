package snsim.node.transaction;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import snsim.node.buffer.PageUse;
import snsim.node.lock.LockProtocol;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;
import snsim.workload.scenario.IndexKind;

/** Works out the pages that an operation visits in a fragment, one page at a time. */
final class PageVisitPlanner {
  /** The number of an operation's page visits, and a function that makes the n-th visit. */
  record PageVisits(long length, LongFunction<PageVisit> visits) {}

  private static final long[] NO_INDEX = {};

  private final Fragment fragment;
  private final int perPage;

  PageVisitPlanner(Fragment fragment) {
    this.fragment = fragment;
    perPage = fragment.tuplesPerPage();
  }

  /** Returns an operation's visits. For an append, {@code tuple} must be the end of the file. */
  PageVisits of(Operation operation) {
    long tuple = operation.tuple();
    return switch (operation.kind()) {
      case SELECT -> new PageVisits(1, step -> toTuple(lookUp(tuple), tuple, false));
      case UPDATE -> new PageVisits(1, step -> toTuple(lookUp(tuple), tuple, true));
      case APPEND -> new PageVisits(1, step -> toTuple(NO_INDEX, tuple, true));
      case UPDATE_BY_SCAN -> scan(tuple, operation.count());
      case UPDATE_BY_CLUSTERED_INDEX -> clusteredRange(tuple, operation.count());
      case UPDATE_BY_UNCLUSTERED_INDEX -> unclusteredRange(tuple, operation.count());
    };
  }

  /** Returns the pages down the unclustered index, else the clustered one; none if it is hashed. */
  private long[] lookUp(long tuple) {
    BTree unclustered = fragment.unclustered();
    return unclustered == null
        ? descend(fragment.clustered(), tuple)
        : descend(unclustered, fragment.scatter(tuple));
  }

  /** Reads every page. The tuples that qualify are evenly spaced, from a random offset. */
  private PageVisits scan(long seed, long count) {
    long offset = fragment.scatter(seed);
    double share = (double) count / fragment.tuples();
    double phase = (double) offset / fragment.tuples();
    LongFunction<Long> before =
        tuple ->
            tuple == fragment.tuples() ? count : Math.min(count, (long) (tuple * share + phase));
    return new PageVisits(
        fragment.pages(),
        page -> {
          long first = page * perPage;
          long end = Math.min(fragment.tuples(), first + perPage);
          int written = (int) (before.apply(end) - before.apply(first));
          return toPage(NO_INDEX, page, (int) (end - first), written);
        });
  }

  private PageVisits clusteredRange(long seed, long count) {
    long first = Math.floorMod(seed, fragment.tuples() - count + 1);
    long firstPage = first / perPage;
    return new PageVisits(
        count == 0 ? 0 : (first + count - 1) / perPage - firstPage + 1,
        step -> {
          long page = firstPage + step;
          int tuples =
              (int)
                  (Math.min(first + count, (page + 1) * perPage) - Math.max(first, page * perPage));
          long[] index = step == 0 ? descend(fragment.clustered(), first) : NO_INDEX;
          return toPage(index, page, tuples, tuples);
        });
  }

  /** Walks along the leaves, and fetches each entry's tuple from wherever it lies. */
  private PageVisits unclusteredRange(long seed, long count) {
    BTree tree = fragment.index(IndexKind.UNCLUSTERED);
    long first = Math.floorMod(seed, fragment.tuples() - count + 1);
    return new PageVisits(
        count,
        step -> {
          long entry = first + step;
          long[] index = NO_INDEX;
          if (step == 0) {
            index = descend(tree, entry);
          } else if (entry % tree.fanOut() == 0) {
            index = new long[] {tree.page(tree.levels() - 1, entry)};
          }
          return toTuple(index, fragment.scatter(entry), true);
        });
  }

  private PageVisit toTuple(long[] index, long tuple, boolean write) {
    PageUse use = write ? PageUse.UPDATE : PageUse.DATA;
    return new PageVisit(index, tuple / perPage, (int) (tuple % perPage), use, 1, write ? 1 : 0);
  }

  private static PageVisit toPage(long[] index, long page, int read, int written) {
    PageUse use = written > 0 ? PageUse.SCAN_UPDATE : PageUse.SCAN;
    return new PageVisit(index, page, LockProtocol.WHOLE_PAGE, use, read, written);
  }

  private static long[] descend(@Nullable BTree tree, long entry) {
    if (tree == null) {
      return NO_INDEX;
    }
    long[] pages = new long[tree.levels()];
    for (int level = 0; level < pages.length; level++) {
      pages[level] = tree.page(level, entry);
    }
    return pages;
  }
}
