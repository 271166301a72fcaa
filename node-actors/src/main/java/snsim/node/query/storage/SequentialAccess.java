package snsim.node.query.storage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snsim.node.buffer.PageUse;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;

/**
 * Reads consecutive data pages: a whole fragment, or the range that a clustered index points to. To
 * keep several disks busy, it cuts the range into stripes and reads from each in turn.
 */
public final class SequentialAccess implements AccessPath {
  /** Bounds the pages that a scan still reads after its query has lost a deadlock elsewhere. */
  private static final int MOST_PAGES_IN_A_UNIT = 16;

  private final FragmentReader reader;
  private final Fragment fragment;
  private final int extentPages;
  private final long tuples;
  private final long firstPage;
  private final long[] nextPage;
  private final long[] endPage;
  private @Nullable BTree index;
  private long pagesLeft;
  private int stripe;

  /**
   * Prepares to read the given number of tuples.
   *
   * @param index the clustered index that finds the first page, if any
   * @param position where the range lies in the fragment, from 0 up to 1
   */
  public SequentialAccess(
      FragmentReader reader,
      @Nullable BTree index,
      long tuples,
      double position,
      int extentPages,
      int disksAtOnce) {
    this.reader = reader;
    this.fragment = reader.fragment();
    this.index = index;
    this.tuples = tuples;
    this.extentPages = extentPages;
    pagesLeft = (tuples + fragment.tuplesPerPage() - 1) / fragment.tuplesPerPage();
    firstPage = (long) (position * (fragment.tuples() - tuples)) / fragment.tuplesPerPage();
    long piece = Math.max(1, fragment.data().pagesPerDisk());
    long disksTouched = Math.max(1, (pagesLeft + piece - 1) / piece);
    int stripes = (int) Math.min(disksAtOnce, disksTouched);
    nextPage = new long[stripes];
    endPage = new long[stripes];
    long stripePages = (disksTouched + stripes - 1) / stripes * piece;
    Arrays.setAll(nextPage, i -> firstPage + Math.min(pagesLeft, i * stripePages));
    Arrays.setAll(endPage, i -> firstPage + Math.min(pagesLeft, (i + 1) * stripePages));
  }

  @Override
  public boolean hasNext() {
    return pagesLeft > 0 || index != null;
  }

  @Override
  public long next(WorkUnit work) {
    return next(work, 0);
  }

  @Override
  public long next(WorkUnit work, long quietTuples) {
    if (index != null) {
      reader.descend(index, firstPage * fragment.tuplesPerPage(), work);
      index = null;
      return 0;
    }
    while (nextPage[stripe] == endPage[stripe]) {
      stripe = (stripe + 1) % nextPage.length;
    }
    long page = nextPage[stripe];
    boolean runsOn = extentPages == 1 && nextPage.length == 1 && !reader.takesLocks();
    long most =
        runsOn
            ? Math.min(MOST_PAGES_IN_A_UNIT, quietTuples / fragment.tuplesPerPage() + 1)
            : extentPages - page % extentPages;
    long wanted = Math.min(most, endPage[stripe] - page);
    int pages = (int) Math.min(wanted, fragment.data().contiguousFrom(page));
    nextPage[stripe] += pages;
    pagesLeft -= pages;
    stripe = (stripe + 1) % nextPage.length;
    if (runsOn && pages > 1) {
      reader.scanOneByOne(page, pages, work);
    } else {
      reader.readData(page, pages, PageUse.SCAN, work);
    }
    return Math.min(
        (long) pages * fragment.tuplesPerPage(),
        tuples - (page - firstPage) * fragment.tuplesPerPage());
  }
}
