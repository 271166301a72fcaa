package snsim.workload.catalog;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.workload.scenario.Hardware;
import snsim.workload.scenario.IndexKind;
import snsim.workload.scenario.Relation;

/** Lays fragments one after another on a node's disks, while the catalog is being built. */
final class DiskAllocator {
  private final int node;
  private final Hardware hardware;
  private final List<Fragment> fragments = new ArrayList<>();
  private long nextBlock;

  /** Each file starts on the next disk, so that small files and index roots spread out. */
  private int files;

  DiskAllocator(int node, Hardware hardware) {
    this.node = node;
    this.hardware = hardware;
  }

  Fragment add(int id, Relation relation, long tuples) {
    int perPage = Math.max(1, hardware.pageSizeBytes() / relation.tupleSizeBytes());
    long pages = (tuples + perPage - 1) / perPage;
    FileArea data = new FileArea(nextBlock, pages, hardware.disks().count(), nextDisk());
    nextBlock = data.endBlock();
    BTree clustered = index(relation, IndexKind.CLUSTERED, tuples);
    BTree unclustered = index(relation, IndexKind.UNCLUSTERED, tuples);
    long resident = Math.round(relation.resident() * pages);
    Fragment fragment =
        new Fragment(id, node, tuples, perPage, data, resident, clustered, unclustered);
    fragments.add(fragment);
    return fragment;
  }

  private @Nullable BTree index(Relation relation, IndexKind kind, long tuples) {
    if (!relation.indexes().contains(kind)) {
      return null;
    }
    int fanOut = Math.max(2, hardware.pageSizeBytes() / relation.indexEntrySizeBytes());
    BTree tree = new BTree(tuples, fanOut, nextBlock, hardware.disks().count(), nextDisk());
    nextBlock = tree.area().endBlock();
    return tree;
  }

  private int nextDisk() {
    return files++ % hardware.disks().count();
  }

  NodeLayout finish() {
    return new NodeLayout(hardware, fragments, nextBlock);
  }
}
