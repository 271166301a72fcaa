package snsim.node.warm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import snsim.node.buffer.PageUse;
import snsim.node.buffer.WarmPages;
import snsim.node.context.NodeContext;
import snsim.node.disk.Extent;
import snsim.node.meter.WorkOwner;
import snsim.workload.cost.Lru;
import snsim.workload.scenario.BufferSettings;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.WorkloadClass;

/**
 * What a long run of the workload, as it is at time 0, would leave in one node's caches. It is
 * worked out from the classes' rates and patterns of access, and leaves working space out of
 * account: the first joins make room for themselves.
 */
public final class WarmStart {
  /** A disk's cache has an entry for each page, so larger caches than this start empty. */
  private static final long MOST_DISK_CACHE_PAGES = 1 << 18;

  private final NodeContext context;
  private final BufferSettings settings;
  private final long frames;
  private final List<PageBand> bands;
  private final double[] rates;

  /** Finds out which of the node's pages are used, and how often. */
  public WarmStart(NodeContext context) {
    this.context = context;
    settings = context.scenario().machine().buffer();
    frames = context.bufferFrames();
    RequestRates requests = new RequestRates(context);
    double[] given = requests.given();
    List<WorkloadClass> classes = context.scenario().classes();
    List<PageDemand> demands = new ArrayList<>();
    for (int i = 0; i < given.length; i++) {
      if (given[i] > 0) {
        demands.addAll(ClassDemands.of(context, i, classes.get(i)));
      }
    }
    bands = PageBand.of(demands);
    rates = requests.estimated(bands, frames);
  }

  /**
   * Returns the buffer's pages, the least recently used first. The dirty pages are an LRU chain of
   * their own, ordered by changes alone, and the clean chains share the frames that are left.
   */
  public List<WarmPages> buffer() {
    CacheFilling filling =
        new CacheFilling(bands.stream().flatMap(band -> band.byStripe().stream()).toList());
    List<WarmPages> contents = new ArrayList<>();
    long dirty =
        filling.fill(
            Math.min(frames - 1, (long) (settings.dirtyLimit() * frames)),
            band -> band.rate(rates, PageUse::changes),
            (band, extent) -> contents.add(changed(band, extent)));
    boolean hinted = settings.replacement() == BufferSettings.Replacement.LOVE_HATE;
    long left = frames - dirty;
    for (PageUse chain :
        hinted ? List.of(PageUse.INDEX, PageUse.DATA, PageUse.SCAN) : List.of(PageUse.DATA)) {
      Predicate<PageUse> kinds = use -> !hinted || use.withoutChange() == chain;
      left -=
          filling.fill(
              left,
              band -> band.rate(rates, kinds),
              (band, extent) -> contents.add(new WarmPages(extent, chain, WorkOwner.SYSTEM)));
    }
    return contents;
  }

  /**
   * Returns the pages in the disks' LRU caches, the least recently used first, or null if the disks
   * start empty. Those caches see only the buffer's misses, and drop a page when it is written.
   */
  public @Nullable List<Extent> diskCaches() {
    DiskSettings disks = context.hardware().disks();
    long capacity = (long) disks.cachePages() * disks.count();
    if (disks.model() != DiskSettings.TimingModel.AVERAGE || capacity > MOST_DISK_CACHE_PAGES) {
      return null;
    }
    List<Lru.Pages> uses = bands.stream().map(band -> band.uses(rates)).toList();
    Lru buffer = Lru.of(settings.cold() ? 0 : (double) frames, uses);
    List<Extent> contents = new ArrayList<>();
    new CacheFilling(bands.stream().flatMap(band -> band.byDisk().stream()).toList())
        .fill(
            capacity,
            band -> {
              double missRate = 1 - buffer.hitRate(band.uses(rates));
              return missRate * band.rate(rates, use -> !use.changes());
            },
            (band, extent) -> contents.add(extent));
    return contents;
  }

  /** The class that changes the pages most often pays for their writes. */
  private WarmPages changed(PageBand band, Extent extent) {
    PageDemand update =
        band.demands().stream()
            .filter(each -> each.use().changes())
            .max(Comparator.comparingDouble(each -> rates[each.workloadClass()] * each.uses()))
            .orElseThrow();
    return new WarmPages(
        extent, update.use(), context.editions().latest().owner(update.workloadClass()));
  }
}
