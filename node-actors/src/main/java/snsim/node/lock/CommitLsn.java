package snsim.node.lock;

import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;

/**
 * Mohan's Commit_LSN test, which spares a scan its locks: a page that was last changed before the
 * oldest running writer began holds only committed data. Only pages that fail the test are stored.
 */
final class CommitLsn {
  /** Both maps are in the order of their log sequence numbers. */
  private final Long2LongLinkedOpenHashMap firstOfWriter = new Long2LongLinkedOpenHashMap();

  private final Long2LongLinkedOpenHashMap lastOfPage = new Long2LongLinkedOpenHashMap();
  private long next;

  void written(long writer, long page) {
    firstOfWriter.putIfAbsent(writer, next);
    lastOfPage.putAndMoveToLast(page, next++);
  }

  void ended(long writer) {
    firstOfWriter.remove(writer);
    long oldest = firstOfWriter.isEmpty() ? next : firstOfWriter.get(firstOfWriter.firstLongKey());
    while (!lastOfPage.isEmpty() && lastOfPage.get(lastOfPage.firstLongKey()) < oldest) {
      lastOfPage.removeFirstLong();
    }
  }

  boolean isCommitted(long page) {
    return !lastOfPage.containsKey(page);
  }
}
