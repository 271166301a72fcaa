package snsim.node.disk;

import snsim.workload.catalog.PageId;

/**
 * Consecutive pages on one of a node's disks. The buffer identifies a page by its place on disk.
 *
 * @param disk the disk's number within the node, from 0
 * @param first the first page's number on that disk, from 0
 * @param pages at least 1
 */
public record Extent(int disk, long first, int pages) {
  public Extent {
    if (disk < 0 || first < 0 || pages < 1) {
      throw new IllegalArgumentException(pages + " pages from " + first + " on disk " + disk);
    }
  }

  /** Returns the pages that start at a {@link PageId}. */
  public static Extent at(long pageId, int pages) {
    return new Extent(PageId.disk(pageId), PageId.block(pageId), pages);
  }

  /** Returns the first page's {@link PageId}. */
  public long id() {
    return PageId.of(disk, first);
  }

  /** Returns the number of the page after the last. */
  public long end() {
    return first + pages;
  }
}
