package snsim.node.buffer;

/** How a request uses a page, which tells the buffer what the page is worth keeping for. */
public enum PageUse {
  /** Reads an index page, which is loved. */
  INDEX,
  /** Reads a data page at random, through an index. */
  DATA,
  /** Changes a data page, which stays dirty until it has been written. */
  UPDATE,
  /** Reads data pages in sequence: the disk reads ahead, and the pages are hated. */
  SCAN,
  /** Like {@link #SCAN}, and changes the pages. */
  SCAN_UPDATE;

  boolean sequential() {
    return this == SCAN || this == SCAN_UPDATE;
  }

  boolean changes() {
    return this == UPDATE || this == SCAN_UPDATE;
  }
}
