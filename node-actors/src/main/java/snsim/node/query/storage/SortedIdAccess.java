package snsim.node.query.storage;

import snsim.node.buffer.PageUse;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;
import snsim.workload.scenario.IndexKind;

/**
 * Collects the tuple ids in a range of an unclustered index, sorts them, and then reads once each
 * page that holds any of them. The number of those pages is its expected value, not a random draw.
 */
public final class SortedIdAccess implements AccessPath {
  private final FragmentReader reader;
  private final BTree index;
  private final long tuples;
  private final long firstEntry;
  private final long pages;
  private final long pagesPerDisk;
  private final int disks;
  private final double position;
  private long nextEntry = -1;
  private long slot;
  private long pagesRead;

  /** Prepares to fetch tuples, starting at a relative position in the index, from 0 up to 1. */
  public SortedIdAccess(FragmentReader reader, long tuples, double position) {
    Fragment fragment = reader.fragment();
    this.reader = reader;
    this.index = fragment.index(IndexKind.UNCLUSTERED);
    this.tuples = tuples;
    this.position = position;
    firstEntry = (long) (position * (fragment.tuples() - tuples));
    double missed =
        StrictMath.pow(
            1 - (double) tuples / Math.max(1, fragment.tuples()), fragment.tuplesPerPage());
    pages = Math.min(tuples, Math.max(1, Math.round(fragment.pages() * (1 - missed))));
    disks = fragment.data().disks();
    pagesPerDisk = (pages + disks - 1) / disks;
  }

  @Override
  public boolean hasNext() {
    return nextEntry < firstEntry + tuples || pagesRead < pages;
  }

  @Override
  public long next(WorkUnit work) {
    if (nextEntry < firstEntry + tuples) {
      nextLeaf(work);
      return 0;
    }
    // Takes a page from each disk in turn, ascending on each, so that the disks can work at once.
    long rank;
    do {
      rank = slot % disks * pagesPerDisk + slot / disks;
      slot++;
    } while (rank >= pages);
    long all = reader.fragment().pages();
    reader.readData(
        Math.min(all - 1, (long) ((rank + position) * all / pages)), 1, PageUse.DATA, work);
    pagesRead++;
    return tuples / pages + (pagesRead <= tuples % pages ? 1 : 0);
  }

  private void nextLeaf(WorkUnit work) {
    if (nextEntry < 0) {
      nextEntry = firstEntry;
      reader.descend(index, nextEntry, work);
    } else {
      reader.readLeaf(index, nextEntry, work);
    }
    nextEntry += index.fanOut() - nextEntry % index.fanOut();
  }
}
