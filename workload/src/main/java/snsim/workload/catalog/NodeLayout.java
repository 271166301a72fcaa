package snsim.workload.catalog;

import java.util.Arrays;
import java.util.List;
import snsim.workload.input.BadInputException;
import snsim.workload.input.InputPosition;
import snsim.workload.scenario.Hardware;

/**
 * What lies where on one node. Each disk holds a piece of every fragment and index, then a piece of
 * the log. The rest of the disk is for temporary files and stored results.
 */
public final class NodeLayout {
  /** The log wraps around within this many pages of each disk. */
  static final int LOG_PAGES_PER_DISK = 64;

  private final List<Fragment> fragments;
  private final Fragment[] resident;
  private final FileArea log;
  private final FileArea temporary;

  NodeLayout(Hardware hardware, List<Fragment> fragments, long usedBlocks) {
    this.fragments = List.copyOf(fragments);
    resident = fragments.stream().filter(each -> each.residentPages() > 0).toArray(Fragment[]::new);
    int disks = hardware.disks().count();
    log = new FileArea(usedBlocks, logPages(hardware), disks, 0);
    long free = Math.max(0, hardware.pagesPerDisk() - log.endBlock());
    if (free == 0 && !fragments.isEmpty()) {
      throw new BadInputException(
          InputPosition.of("machine.disks.capacity"),
          "with the sizes drawn and the nodes chosen, each disk of node %s needs more than %s pages, but holds %s"
              .formatted(fragments.get(0).node(), log.endBlock(), hardware.pagesPerDisk()));
    }
    temporary = new FileArea(log.endBlock(), free * disks, disks, 0);
  }

  /** Returns the node's fragments, in their order on disk. */
  public List<Fragment> fragments() {
    return fragments;
  }

  /** Returns the log's pages. */
  public FileArea log() {
    return log;
  }

  /** Returns the pages for temporary files and stored results. */
  public FileArea temporary() {
    return temporary;
  }

  /** Returns how many blocks of each disk hold data, indexes and the log. */
  public long usedBlocks() {
    return temporary.firstBlock();
  }

  /** Returns the number of frames that resident data takes. */
  public long residentPages() {
    return Arrays.stream(resident).mapToLong(Fragment::residentPages).sum();
  }

  /** Whether a page is always in memory. */
  public boolean isResident(long pageId) {
    long block = PageId.block(pageId);
    int low = 0;
    int high = resident.length - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      FileArea data = resident[middle].data();
      if (block < data.firstBlock()) {
        high = middle - 1;
      } else if (block >= data.endBlock()) {
        low = middle + 1;
      } else {
        return data.numberOf(pageId) < resident[middle].residentPages();
      }
    }
    return false;
  }

  /** Returns the pages that the log takes on a node. */
  public static long logPages(Hardware hardware) {
    return (long) LOG_PAGES_PER_DISK * hardware.disks().count();
  }
}
