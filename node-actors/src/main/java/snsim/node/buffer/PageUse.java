package snsim.node.buffer;

/** How a request uses a page, which tells the buffer how long to keep the page. */
public enum PageUse {
  /** Reads an index page. The love-hate policy keeps these longest. */
  INDEX,
  /** Reads a data page at random, through an index. */
  DATA,
  /** Changes a data page, which stays dirty until it has been written. */
  UPDATE,
  /** Reads data pages in sequence. The disk reads ahead, and love-hate evicts these first. */
  SCAN,
  /** Like {@link #SCAN}, and changes the page. */
  SCAN_UPDATE;

  /** Whether the pages that follow will be wanted too. */
  public boolean sequential() {
    return this == SCAN || this == SCAN_UPDATE;
  }

  /** Whether the page is dirty afterwards. */
  public boolean changes() {
    return this == UPDATE || this == SCAN_UPDATE;
  }

  /** Returns the use that reads a page as this one does, and leaves it unchanged. */
  public PageUse withoutChange() {
    if (sequential()) {
      return SCAN;
    }
    return this == INDEX ? INDEX : DATA;
  }
}
