package snsim.workload.cost;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import snsim.workload.scenario.IndexKind;

/**
 * The work of reading a relation. A scan is taken to find the levels of an index above the leaves
 * in memory.
 *
 * @param frames the size of a node's buffer
 * @param buffer how often a page is in that buffer
 * @param diskCache how often it is in its disk's cache
 */
public record RelationReads(
    CostModel model, FragmentSize fragment, double frames, HitRates buffer, HitRates diskCache) {
  /** The chances that a cache holds a page, for a read of any page and for a scan of them all. */
  public record HitRates(double ofAnyPage, double inFullScan) {
    /** The rates of an empty cache. */
    public static final HitRates NONE = new HitRates(0, 0);
  }

  /**
   * Describes reads that find nothing left in the buffer or the disk caches by earlier requests.
   */
  public static RelationReads cold(CostModel model, FragmentSize fragment) {
    return new RelationReads(
        model, fragment, model.machine().usualHardware().frames(), HitRates.NONE, HitRates.NONE);
  }

  /**
   * Adds a scan that selects so many tuples on so many nodes, and returns the data pages that it
   * visits.
   *
   * @param index null to read every page
   * @param locks whether it locks each of those pages
   */
  public double scan(
      Work work,
      double nodes,
      @Nullable IndexKind index,
      boolean sortTupleIds,
      double selected,
      boolean locks) {
    double pages = fragment.pages() * nodes;
    double buffered = buffer.ofAnyPage;
    double cached = diskCache.ofAnyPage;
    if (index == null) {
      read(
          work,
          DiskAccessKind.SEQUENTIAL_READ,
          onDisk(pages),
          buffer.inFullScan,
          diskCache.inFullScan);
    } else if (index == IndexKind.CLUSTERED) {
      pages = Math.min(selected, nodes * Math.ceil(selected / nodes / fragment.tuplesPerPage()));
      read(work, DiskAccessKind.RANDOM_READ, nodes, buffered, cached);
      read(work, DiskAccessKind.SEQUENTIAL_READ, onDisk(pages), buffered, cached);
    } else {
      // With the ids sorted, a page is read once unless none of its tuples qualifies.
      double unselected = Math.max(0, 1 - selected / Math.max(1, nodes * fragment.tuples()));
      pages =
          sortTupleIds
              ? pages * (1 - StrictMath.pow(unselected, fragment.tuplesPerPage()))
              : selected;
      work.compute(sortTupleIds ? selected * model.comparing(selected / nodes) : 0, 0);
      double indexPages = nodes + selected / fragment.fanOut();
      read(work, DiskAccessKind.RANDOM_READ, indexPages + onDisk(pages), buffered, cached);
    }
    double examined = index == null ? nodes * fragment.tuples() : selected;
    work.compute(model.examining(examined) + locking(pages, locks), pages);
    work.compute(nodes * model.scanStartAndEnd(), nodes);
    return pages;
  }

  /**
   * Adds look-ups through an index that fetch so many tuples in all, and returns the data pages
   * that they visit.
   */
  double lookUp(Work work, IndexKind index, double lookUps, double fetched, boolean locks) {
    double pages =
        index == IndexKind.CLUSTERED
            ? Math.min(lookUps, fetched) + Math.max(0, fetched - lookUps) / fragment.tuplesPerPage()
            : fetched;
    List<Lru.Pages> levels = fragment.index(lookUps);
    Lru.Pages data = new Lru.Pages((double) fragment.pages(), pages);
    Lru lru = Lru.of(frames, Stream.concat(levels.stream(), Stream.of(data)).toList());
    for (Lru.Pages level : levels) {
      read(work, DiskAccessKind.RANDOM_READ, lookUps, lru.hitRate(level), diskCache.ofAnyPage);
    }
    read(work, DiskAccessKind.RANDOM_READ, onDisk(pages), lru.hitRate(data), diskCache.ofAnyPage);
    double descending = lookUps * fragment.indexLevels() * model.comparing(fragment.fanOut());
    work.compute(descending + model.examining(fetched) + locking(pages, locks), lookUps);
    return pages;
  }

  /** Adds single pages that the buffer is known to miss. */
  public void missed(Work work, double pages) {
    read(work, DiskAccessKind.RANDOM_READ, pages, 0, diskCache.ofAnyPage);
  }

  private double locking(double pages, boolean locks) {
    return locks ? pages * model.costs().lock() : 0;
  }

  private double onDisk(double pages) {
    return pages * (1 - fragment.residentShare());
  }

  private static void read(
      Work work, DiskAccessKind kind, double pages, double inBuffer, double inCache) {
    double inEither = Math.max(inBuffer, inCache);
    work.transfer(kind, pages * (1 - inEither));
    work.transfer(DiskAccessKind.CACHED_READ, pages * (inEither - inBuffer));
  }
}
