package snsim.node.warm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import snsim.kernel.RoundingCarry;
import snsim.node.disk.Extent;
import snsim.workload.cost.Lru;

/**
 * Chooses the pages of LRU chains in their steady state, by Che's approximation. Which pages of a
 * band are chosen does not matter to random accesses, and a scan leaves the last ones, so they are
 * taken from the band's end. No page is chosen twice.
 */
final class CacheFilling {
  /**
   * The bands are mixed in this many layers of age. In one layer, a chain would lose all of its
   * cold pages before any hot one, and its hit rate would drift.
   */
  private static final int LAYERS = 16;

  /** Spreads the rounding of small bands over the layers. */
  private static final double GOLDEN_SECTION = 0.6180339887498949;

  /** What one chain gets of a band: so many pages, before the last {@code skipped}. */
  private record BandShare(int band, Lru.Pages demand, long skipped, long pages) {}

  private final List<PageBand> bands;
  private final long[] taken;

  CacheFilling(List<PageBand> bands) {
    this.bands = bands;
    taken = new long[bands.size()];
  }

  /**
   * Fills one chain, and returns the number of its pages.
   *
   * @param rate how often each page of a band is used in a way that puts it into this chain
   * @param chain is given the pages, the least recently used first
   */
  long fill(long frames, ToDoubleFunction<PageBand> rate, BiConsumer<PageBand, Extent> chain) {
    List<Lru.Pages> demands = new ArrayList<>();
    for (int i = 0; i < taken.length; i++) {
      double left = (double) (bands.get(i).pages() - taken[i]);
      demands.add(new Lru.Pages(left, left * rate.applyAsDouble(bands.get(i))));
    }
    Lru cache = Lru.of((double) frames, demands);
    List<BandShare> shares = new ArrayList<>();
    RoundingCarry carry = new RoundingCarry();
    long total = 0;
    for (int i = 0; i < taken.length; i++) {
      Lru.Pages demand = demands.get(i);
      long pages = carry.round(demand.count() * cache.hitRate(demand));
      pages = Math.min(pages, Math.min(frames - total, (long) demand.count()));
      if (pages > 0) {
        shares.add(new BandShare(i, demand, taken[i], pages));
        taken[i] += pages;
        total += pages;
      }
    }
    shares.sort(Comparator.comparingDouble(each -> each.demand().rate() / each.demand().count()));
    addByAge(shares, cache, chain);
    return total;
  }

  /** If everything fits, pages have no limit to their age, and the bands' rates order them. */
  private void addByAge(List<BandShare> shares, Lru cache, BiConsumer<PageBand, Extent> chain) {
    int layers = Double.isFinite(cache.keepingTime()) ? LAYERS : 1;
    for (int layer = layers; layer > 0; layer--) {
      for (BandShare share : shares) {
        long younger = usedWithin(share, cache, (layer - 1.0) / layers);
        long count = usedWithin(share, cache, (double) layer / layers) - younger;
        PageBand band = bands.get(share.band());
        band.fromEnd(share.skipped() + younger, count).forEach(each -> chain.accept(band, each));
      }
    }
  }

  /** Returns how many of a band's pages were last used within a part of the keeping time. */
  private static long usedWithin(BandShare share, Lru cache, double part) {
    if (part == 0 || part == 1) {
      return part == 0 ? 0 : share.pages();
    }
    Lru shorter = new Lru(cache.keepingTime() * part);
    double exact = share.pages() * shorter.hitRate(share.demand()) / cache.hitRate(share.demand());
    return Math.min(share.pages(), (long) (exact + (share.band() * GOLDEN_SECTION) % 1));
  }
}
