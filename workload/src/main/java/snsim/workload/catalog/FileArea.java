package snsim.workload.catalog;

/**
 * A file on one node. Each disk holds an equal piece of the file, at the same blocks. The first
 * piece is on {@code firstDisk}, and the others follow on the next disks.
 */
public record FileArea(long firstBlock, long pages, int disks, int firstDisk) {
  /** Returns the length of each disk's piece. */
  public long pagesPerDisk() {
    return (pages + disks - 1) / disks;
  }

  /** Returns the first block after the area. */
  long endBlock() {
    return firstBlock + pagesPerDisk();
  }

  /** Returns the {@link PageId} of the file's page with the given number, from 0. */
  public long page(long number) {
    long piece = pagesPerDisk();
    return PageId.of((int) ((firstDisk + number / piece) % disks), firstBlock + number % piece);
  }

  /** Returns how many pages, from the given one on, lie in a row on one disk. */
  public long contiguousFrom(long number) {
    long piece = pagesPerDisk();
    return Math.min(pages - number, piece - number % piece);
  }

  /** The inverse of {@link #page}, for a page whose block is within the area. */
  long numberOf(long pageId) {
    return Math.floorMod(PageId.disk(pageId) - firstDisk, disks) * pagesPerDisk()
        + PageId.block(pageId)
        - firstBlock;
  }
}
