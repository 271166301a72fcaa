package snsim.node.warm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import snsim.node.buffer.PageUse;
import snsim.node.disk.Extent;
import snsim.workload.catalog.FileArea;
import snsim.workload.cost.Lru;

/** Consecutive pages of a file, on all of which the same demands fall. */
record PageBand(FileArea file, long from, long to, List<PageDemand> demands) {
  /** A page that is used at all counts as used this often, which a cache's solver can still see. */
  private static final double LEAST_RATE = 1e-24;

  /** Cuts the files wherever a demand begins or ends. Pages that nobody uses are left out. */
  static List<PageBand> of(List<PageDemand> demands) {
    Map<FileArea, List<PageDemand>> byFile = new LinkedHashMap<>();
    demands.forEach(
        each -> byFile.computeIfAbsent(each.file(), key -> new ArrayList<>()).add(each));
    List<PageBand> bands = new ArrayList<>();
    byFile.forEach((file, own) -> bands.addAll(ofFile(file, own)));
    bands.removeIf(band -> band.demands.isEmpty());
    return bands;
  }

  private static List<PageBand> ofFile(FileArea file, List<PageDemand> demands) {
    long[] cuts =
        demands.stream()
            .flatMapToLong(each -> LongStream.of(each.from(), each.to()))
            .sorted()
            .distinct()
            .toArray();
    List<PageBand> bands = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      bands.add(new PageBand(file, cuts[i - 1], cuts[i], new ArrayList<>(2)));
    }
    for (PageDemand demand : demands) {
      for (int i = Arrays.binarySearch(cuts, demand.from()); cuts[i] < demand.to(); i++) {
        bands.get(i).demands.add(demand);
      }
    }
    return bands;
  }

  long pages() {
    return to - from;
  }

  /** Returns the uses of some kinds that each page has in a second, given the classes' rates. */
  double rate(double[] requestRates, Predicate<PageUse> kinds) {
    double rate = 0;
    for (PageDemand demand : demands) {
      if (kinds.test(demand.use())) {
        rate += Math.max(LEAST_RATE, requestRates[demand.workloadClass()] * demand.uses());
      }
    }
    return rate;
  }

  /** Returns the band with all its uses in a second. */
  Lru.Pages uses(double[] requestRates) {
    return new Lru.Pages((double) pages(), pages() * rate(requestRates, use -> true));
  }

  /** Cuts the band where it passes to the next disk, so that each disk gets its share of hits. */
  List<PageBand> byDisk() {
    return cutEvery(file.pagesPerDisk());
  }

  /** Cuts the band into the parts at whose ends its uses leave the most recent pages. */
  List<PageBand> byStripe() {
    int stripes = demands.stream().mapToInt(PageDemand::stripes).min().orElseThrow();
    long disksInStripe = stripes == 0 ? 1 : (file.disks() + stripes - 1L) / stripes;
    return cutEvery(disksInStripe * file.pagesPerDisk());
  }

  /** Returns some of the band's pages in ascending order, counted from the band's end. */
  List<Extent> fromEnd(long skipped, long count) {
    List<Extent> extents = new ArrayList<>(1);
    long page = to - skipped - count;
    while (page < to - skipped) {
      int pages = Math.toIntExact(Math.min(to - skipped - page, file.contiguousFrom(page)));
      extents.add(Extent.at(file.page(page), pages));
      page += pages;
    }
    return extents;
  }

  private List<PageBand> cutEvery(long length) {
    List<PageBand> parts = new ArrayList<>(1);
    for (long start = from / length * length; start < to; start += length) {
      parts.add(new PageBand(file, Math.max(from, start), Math.min(to, start + length), demands));
    }
    return parts;
  }
}
