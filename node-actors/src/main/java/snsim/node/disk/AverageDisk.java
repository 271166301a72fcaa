package snsim.node.disk;

import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import snsim.node.meter.SpeedChange;
import snsim.workload.scenario.DiskSettings;

/**
 * The disk of Rahm and Marek (VLDB 1995): every access takes the same mean time, and a controller
 * with an LRU cache prefetches for sequential reads. A cache hit queues for the controller only.
 */
final class AverageDisk implements DiskModel {
  private final DiskSettings settings;

  /** For each cached page, when it is or will be in the cache. Least recently used first. */
  private final Long2LongLinkedOpenHashMap cache = new Long2LongLinkedOpenHashMap(0);

  private long controllerFreeAt;

  AverageDisk(DiskSettings settings) {
    this.settings = settings;
    cache.defaultReturnValue(MISS);
  }

  @Override
  public long readFromCache(Extent extent, long now, double speed) {
    long readyAt = now;
    for (long page = extent.first(); page < extent.end(); page++) {
      long cachedAt = cache.getAndMoveToLast(page);
      if (cachedAt == MISS) {
        return MISS;
      }
      readyAt = Math.max(readyAt, cachedAt);
    }
    double controllerNanos = (double) extent.pages() * settings.controllerTimeNanos();
    long controllerStart = Math.max(now, controllerFreeAt);
    controllerFreeAt = controllerStart + Math.round(controllerNanos / speed);
    return Math.max(controllerStart, readyAt) + passingNanos(extent, speed);
  }

  @Override
  public AccessTimes read(Extent extent, boolean sequential, long start, double speed) {
    int pagesAtOnce = sequential && settings.cachePages() > 0 ? settings.prefetchPages() : 1;
    double prefetchNanos = sequential ? (double) pagesAtOnce * settings.prefetchTimeNanos() : 0;
    long accessNanos = Math.round((settings.accessTimeNanos() + prefetchNanos) / speed);
    long end = start;
    for (long page = extent.first(); page < extent.end(); page++) {
      if (cache.getAndMoveToLast(page) == MISS) {
        end += accessNanos;
        keep(page, pagesAtOnce, end);
      }
    }
    return new AccessTimes(end, end + passingNanos(extent, speed));
  }

  @Override
  public AccessTimes write(Extent extent, boolean sequential, long start, double speed) {
    for (long page = extent.first(); page < extent.end(); page++) {
      cache.remove(page);
    }
    long end = start + extent.pages() * Math.round(settings.accessTimeNanos() / speed);
    return new AccessTimes(end, end + passingNanos(extent, speed));
  }

  @Override
  public void follow(SpeedChange change) {
    controllerFreeAt = change.move(controllerFreeAt);
    cache.long2LongEntrySet().forEach(page -> page.setValue(change.move(page.getLongValue())));
  }

  @Override
  public void startWith(Extent extent) {
    keep(extent.first(), extent.pages(), 0);
  }

  @Override
  public int cachedPages() {
    return cache.size();
  }

  private void keep(long first, int pages, long readyAt) {
    int kept = Math.min(pages, settings.cachePages());
    for (long page = first; page < first + kept; page++) {
      cache.putAndMoveToLast(page, readyAt);
      if (cache.size() > settings.cachePages()) {
        cache.removeFirstLong();
      }
    }
  }

  /** Returns the time that pages take through the controller and into memory. */
  private long passingNanos(Extent extent, double speed) {
    double perPage = (double) settings.controllerTimeNanos() + settings.transferTimeNanos();
    return Math.round(extent.pages() * perPage / speed);
  }
}
