package snsim.workload.catalog;

/**
 * A page's identity on its node, which is also its address: a disk and a block on it, in one {@code
 * long}. Consecutive blocks of a disk have consecutive ids.
 */
public final class PageId {
  private static final int BLOCK_BITS = 48;

  private PageId() {}

  /** Returns the id of a block, which is counted in pages from the start of its disk. */
  public static long of(int disk, long block) {
    return (long) disk << BLOCK_BITS | block;
  }

  /** Returns which of the node's disks holds the page. */
  public static int disk(long pageId) {
    return (int) (pageId >>> BLOCK_BITS);
  }

  /** Returns the page's place on its disk. */
  public static long block(long pageId) {
    return pageId & ((1L << BLOCK_BITS) - 1);
  }
}
