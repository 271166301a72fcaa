package snsim.workload.catalog;

/** The shape of a fragment's index: full pages, with one leaf entry for each tuple. */
public final class BTree {
  private final int fanOut;
  private final FileArea area;

  /** For each level from the root, the number of its first page. */
  private final long[] firstPage;

  /** For each level from the root, the leaf entries under one of its pages. */
  private final long[] entriesPerPage;

  BTree(long entries, int fanOut, long firstBlock, int disks, int firstDisk) {
    this.fanOut = fanOut;
    int levels = 1;
    for (long reach = fanOut; reach < entries; reach = widen(reach)) {
      levels++;
    }
    firstPage = new long[levels];
    entriesPerPage = new long[levels];
    for (int level = levels - 1; level >= 0; level--) {
      entriesPerPage[level] = level == levels - 1 ? fanOut : widen(entriesPerPage[level + 1]);
    }
    long pages = 0;
    for (int level = 0; level < levels; level++) {
      firstPage[level] = pages;
      pages += Math.max(0, entries - 1) / entriesPerPage[level] + 1;
    }
    area = new FileArea(firstBlock, pages, disks, firstDisk);
  }

  private long widen(long reach) {
    return reach > Long.MAX_VALUE / fanOut ? Long.MAX_VALUE : reach * fanOut;
  }

  /** Returns the number of pages on a path from the root to a leaf, both included. */
  public int levels() {
    return firstPage.length;
  }

  /** Returns the number of entries in a page. */
  public int fanOut() {
    return fanOut;
  }

  /** Returns the number of leaf pages. */
  public long leafPages() {
    return area.pages() - firstPage[levels() - 1];
  }

  /**
   * Returns the {@link PageId} at a level (0 is the root) on the path to the entry of a given rank.
   */
  public long page(int level, long entry) {
    return area.page(pageNumber(level, entry));
  }

  /** Like {@link #page}, but returns the page's number within the {@link #area}. */
  public long pageNumber(int level, long entry) {
    return firstPage[level] + entry / entriesPerPage[level];
  }

  /** Returns where the index lies, level by level from the root. */
  public FileArea area() {
    return area;
  }
}
