package snsim.workload.catalog;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import snsim.workload.scenario.IndexKind;

/**
 * The part of a relation that one node holds. Its tuples are numbered from 0, in page order.
 *
 * @param relation the relation's {@link StoredRelation#id}
 * @param residentPages how many of the data pages, from the first, are always in memory
 */
public record Fragment(
    int relation,
    int node,
    long tuples,
    int tuplesPerPage,
    Area data,
    long residentPages,
    @Nullable BTree clustered,
    @Nullable BTree unclustered) {

  /** Returns the number of data pages. */
  public long pages() {
    return data.pages();
  }

  /** Returns the {@link PageId} of the data page that holds a tuple. */
  public long pageOf(long tuple) {
    return data.page(tuple / tuplesPerPage);
  }

  /** Returns one of the indexes that the relation has. */
  public BTree index(IndexKind kind) {
    return requireNonNull(kind == IndexKind.CLUSTERED ? clustered : unclustered, "no such index");
  }
}
