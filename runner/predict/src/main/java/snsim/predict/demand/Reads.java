package snsim.predict.demand;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.IndexKind;

/** The work of reading a relation, less what its nodes' buffers and disk caches already hold. */
final class Reads {
  private final Costs costs;
  private final StoredRelation relation;
  private final Fragment fragment;
  private final double frames;

  /** The share of the node's pages that its buffer can hold, and that its disks' caches can. */
  private final double buffered;

  private final double cached;

  Reads(Platform platform, LoadConditions conditions, StoredRelation relation) {
    costs = platform.costs();
    this.relation = relation;
    fragment = relation.fragments().get(0);
    double pages = 1;
    for (Fragment each : platform.catalog().layout(fragment.node()).fragments()) {
      pages += each.pages() - each.residentPages();
    }
    DiskSettings disks = platform.hardware().get(fragment.node()).disks();
    double cachePages = (double) disks.cachePages() * disks.count();
    frames = BufferModel.freeFrames(platform, conditions.reservedPages(), fragment.node());
    buffered = Math.min(1, frames / pages);
    cached =
        disks.model() == DiskSettings.TimingModel.AVERAGE ? Math.min(1, cachePages / pages) : 0;
  }

  /** Adds a scan that selects so many tuples, and returns the data pages that it visits. */
  double scan(WorkItem task, @Nullable IndexKind index, boolean sortTupleIds, double selected) {
    double nodes = task.where.degree();
    double all = (double) fragment.pages() * nodes;
    double tuples =
        index == null ? (double) relation.tuples() * nodes / relation.degree() : selected;
    double pages;
    if (index == null) {
      // Least-recently-used caches lose every page of a loop that is longer than they are.
      pages = all;
      read(
          task,
          DiskAccessKind.SEQUENTIAL_READ,
          onDisk(pages),
          Math.floor(buffered),
          Math.floor(cached));
    } else if (index == IndexKind.CLUSTERED) {
      pages = Math.min(selected, nodes * Math.ceil(selected / nodes / fragment.tuplesPerPage()));
      descend(task, nodes);
      read(task, DiskAccessKind.SEQUENTIAL_READ, onDisk(pages), buffered, cached);
    } else {
      pages = sortTupleIds && all > 0 ? -all * StrictMath.expm1(-selected / all) : selected;
      descend(task, nodes);
      task.compute(sortTupleIds ? selected * comparing(selected / nodes) : 0, 0);
      read(
          task,
          DiskAccessKind.RANDOM_READ,
          selected / fragment.index(index).fanOut(),
          buffered,
          cached);
      read(task, DiskAccessKind.RANDOM_READ, onDisk(pages), buffered, cached);
    }
    task.compute(tuples * (costs.readTuple() + costs.applyPredicate()), pages);
    task.compute(nodes * (costs.startScan() + costs.endScan()), nodes);
    task.scannedPages.merge(relation.id(), pages, Double::sum);
    return pages;
  }

  /** Adds look-ups through an index that fetch so many tuples in all. */
  void lookUp(WorkItem task, IndexKind index, double lookUps, double fetched) {
    double pages =
        index == IndexKind.CLUSTERED
            ? Math.min(lookUps, fetched) + Math.max(0, fetched - lookUps) / fragment.tuplesPerPage()
            : fetched;
    BTree tree = fragment.index(index);
    Lru.Pages leaves = new Lru.Pages((double) tree.leafPages(), lookUps);
    Lru.Pages data = new Lru.Pages((double) fragment.pages(), pages);
    Lru buffer = Lru.of(frames, List.of(leaves, data));
    read(task, DiskAccessKind.RANDOM_READ, lookUps, buffer.hitRate(leaves), cached);
    task.compute(lookUps * tree.levels() * comparing(tree.fanOut()), 0);
    read(task, DiskAccessKind.RANDOM_READ, onDisk(pages), buffer.hitRate(data), cached);
    task.compute(fetched * (costs.readTuple() + costs.applyPredicate()), lookUps);
  }

  /** Adds pages that the buffer is known to miss. */
  void missed(WorkItem task, double pages) {
    read(task, DiskAccessKind.RANDOM_READ, pages, 0, cached);
  }

  /** The levels above the leaves are taken to stay in memory. */
  private void descend(WorkItem task, double times) {
    read(task, DiskAccessKind.RANDOM_READ, times, buffered, cached);
  }

  /** Returns the instructions to find a key's place among so many. */
  private double comparing(double keys) {
    return costs.compareTuple() * StrictMath.log(Math.max(1, keys)) / StrictMath.log(2);
  }

  private double onDisk(double pages) {
    return pages * (1 - (double) fragment.residentPages() / Math.max(1, fragment.pages()));
  }

  private static void read(
      WorkItem task, DiskAccessKind io, double pages, double inBuffer, double inCache) {
    double inEither = Math.max(inBuffer, inCache);
    task.transfer(io, pages * (1 - inEither))
        .transfer(DiskAccessKind.CACHED_READ, pages * (inEither - inBuffer));
  }
}
