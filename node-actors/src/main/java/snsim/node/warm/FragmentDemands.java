package snsim.node.warm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.node.buffer.PageUse;
import snsim.workload.catalog.BTree;
import snsim.workload.catalog.Fragment;
import snsim.workload.scenario.IndexKind;

/**
 * Turns the ways in which a class reads a fragment into demands for pages.
 *
 * @param visits the mean number of times that one request of the class does each thing here
 * @param demands where the demands are added
 */
record FragmentDemands(
    int workloadClass, Fragment fragment, double visits, List<PageDemand> demands) {

  /** Adds so many reads or changes of single tuples, spread evenly over a range of them. */
  void tuples(long from, long to, double count, PageUse use) {
    long first = from / fragment.tuplesPerPage();
    long end = (to - 1) / fragment.tuplesPerPage() + 1;
    data(first, end, count / (end - first), use, 0);
  }

  /** Adds so many descents of an index, to entries spread evenly over a range of them. */
  void descents(@Nullable BTree index, long from, long to, double count) {
    for (int level = 0; index != null && level < index.levels(); level++) {
      level(index, level, from, to, count);
    }
  }

  /**
   * Adds a scan that selects a share of the tuples, at a random place in the index if it has one.
   *
   * @param stripes the parts of the file that a sequential scan reads at once
   * @param sortsIds whether a scan of an unclustered index reads no page twice
   */
  void scan(
      @Nullable IndexKind index, double share, int stripes, boolean sortsIds, boolean writes) {
    long all = fragment.tuples();
    double selected = all * share;
    if (index == null) {
      double written = writes ? Math.min(1, share * fragment.tuplesPerPage()) : 0;
      data(0, fragment.pages(), 1 - written, PageUse.SCAN, stripes);
      data(0, fragment.pages(), written, PageUse.SCAN_UPDATE, stripes);
      return;
    }
    BTree tree = fragment.index(index);
    descents(tree, 0, Math.min(all, all - (long) selected + 1), 1);
    if (index == IndexKind.CLUSTERED) {
      double read = Math.min(1, Math.ceil(selected / fragment.tuplesPerPage()) / fragment.pages());
      PageUse use = writes ? PageUse.SCAN_UPDATE : PageUse.SCAN;
      data(0, fragment.pages(), read, use, read == 1 ? stripes : 0);
    } else {
      level(tree, tree.levels() - 1, 0, all, selected / tree.fanOut());
      double hit = 1 - StrictMath.pow(1 - share, fragment.tuplesPerPage());
      tuples(0, all, sortsIds ? hit * fragment.pages() : selected, useOf(writes));
    }
  }

  /** Adds a tuple at the file's end. The file's pages are reused in a cycle. */
  void append() {
    data(0, fragment.pages(), 1.0 / fragment.tuples(), PageUse.UPDATE, 1);
  }

  static PageUse useOf(boolean writes) {
    return writes ? PageUse.UPDATE : PageUse.DATA;
  }

  private void level(BTree index, int level, long from, long to, double count) {
    long first = index.pageNumber(level, from);
    long end = index.pageNumber(level, to - 1) + 1;
    double uses = visits * count / (end - first);
    if (uses > 0) {
      demands.add(
          new PageDemand(workloadClass, index.area(), first, end, uses, PageUse.INDEX, 1, 0));
    }
  }

  /** Resident pages have frames of their own, and so make no demand on the buffer. */
  private void data(long from, long to, double uses, PageUse use, int stripes) {
    long first = Math.max(from, fragment.residentPages());
    int tuples = use.sequential() ? fragment.tuplesPerPage() : 1;
    if (first < to && visits * uses > 0) {
      demands.add(
          new PageDemand(
              workloadClass, fragment.data(), first, to, visits * uses, use, tuples, stripes));
    }
  }
}
