package snsim.node.query.storage;

import snsim.kernel.Hashing;
import snsim.node.buffer.PageUse;
import snsim.node.query.task.WorkUnit;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;
import snsim.workload.scenario.IndexKind;

/** Walks a range of an unclustered index, and makes one page request for each tuple. */
public final class UnclusteredAccess implements AccessPath {
  private final FragmentReader reader;
  private final BTree index;
  private final long tuples;
  private final long firstEntry;
  private long fetched = -1;

  /** Prepares to fetch tuples, starting at a relative position in the index, from 0 up to 1. */
  public UnclusteredAccess(FragmentReader reader, long tuples, double position) {
    this.reader = reader;
    this.index = reader.fragment().index(IndexKind.UNCLUSTERED);
    this.tuples = tuples;
    firstEntry = (long) (position * (reader.fragment().tuples() - tuples));
  }

  /** Returns the data page that an index entry points to: pseudo-random, but always the same. */
  public static long pageOf(Fragment fragment, long entry) {
    return Math.floorMod(Hashing.combine(fragment.relation(), entry), fragment.pages());
  }

  @Override
  public boolean hasNext() {
    return fetched < tuples;
  }

  @Override
  public long next(WorkUnit work) {
    if (fetched < 0) {
      fetched = 0;
      reader.descend(index, firstEntry, work);
      return 0;
    }
    long entry = firstEntry + fetched++;
    if (entry > firstEntry && entry % index.fanOut() == 0) {
      reader.readLeaf(index, entry, work);
    }
    reader.readData(pageOf(reader.fragment(), entry), 1, PageUse.DATA, work);
    return 1;
  }
}
