package snsim.node.query.storage;

import java.util.Arrays;
import java.util.BitSet;
import snsim.node.context.NodeContext;
import snsim.workload.catalog.FileArea;
import snsim.workload.catalog.PageId;

/**
 * A node's disk space for temporary files and stored results. It is handed out in chunks, from each
 * disk in turn and as near the data as possible.
 */
public final class TemporarySpace {
  private static final int LEAST_CHUNK_PAGES = 64;
  private static final int EXTENTS_PER_CHUNK = 16;

  private final int node;
  private final FileArea area;
  private final int chunkPages;
  private final BitSet[] used;
  private final DeferredPages deferred;
  private int nextDisk;

  public TemporarySpace(NodeContext context) {
    node = context.node().id();
    area = context.catalog().layout(node).temporary();
    long extents = (long) EXTENTS_PER_CHUNK * context.scenario().machine().extentPages();
    long wanted = Math.min(Math.max(LEAST_CHUNK_PAGES, extents), 1 << 30);
    chunkPages = (int) Math.max(1, Math.min(wanted, area.pagesPerDisk() / LEAST_CHUNK_PAGES));
    deferred = new DeferredPages(() -> context.present().machine().buffer().deferredPages());
    used = new BitSet[area.disks()];
    Arrays.setAll(used, disk -> new BitSet(0));
  }

  /** Whether all of the space is free. */
  public boolean isEmpty() {
    return Arrays.stream(used).allMatch(BitSet::isEmpty);
  }

  /** Returns the pages that the node's files have yet to write here. */
  DeferredPages deferred() {
    return deferred;
  }

  int chunkPages() {
    return chunkPages;
  }

  /** Takes a chunk, and returns the id of its first page. */
  long allocate() {
    for (int tries = 0; tries < used.length; tries++) {
      int disk = nextDisk;
      nextDisk = (nextDisk + 1) % used.length;
      int chunk = used[disk].nextClearBit(0);
      if ((chunk + 1L) * chunkPages <= area.pagesPerDisk()) {
        used[disk].set(chunk);
        return PageId.of(disk, area.firstBlock() + (long) chunk * chunkPages);
      }
    }
    throw new IllegalStateException(
        "the temporary files and stored results on node %s have filled the %s pages that its data leaves free; raise machine.disks.capacity"
            .formatted(node, area.pages()));
  }

  void free(long firstPage) {
    used[PageId.disk(firstPage)].clear(
        (int) ((PageId.block(firstPage) - area.firstBlock()) / chunkPages));
  }
}
