package snsim.node.disk;

import java.util.Arrays;
import snsim.kernel.LruTable;
import snsim.node.meter.SpeedChange;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;

/**
 * The disk of Rahm and Marek (VLDB 1995): every access takes the same mean time, and a controller
 * with an LRU cache prefetches for sequential reads. A cache hit queues for the controller only.
 */
final class AverageDisk implements DiskModel {
  private DiskSettings settings;

  private final LruTable cache = new LruTable();

  /** For each entry of the cache, when its page is or will be there. */
  private long[] cachedAt = {};

  private long controllerFreeAt;

  AverageDisk(DiskSettings settings) {
    this.settings = settings;
  }

  @Override
  public long readFromCache(Extent extent, long now, double speed) {
    long readyAt = now;
    for (long page = extent.first(); page < extent.end(); page++) {
      int entry = touch(page);
      if (entry == LruTable.NONE) {
        return MISS;
      }
      readyAt = Math.max(readyAt, cachedAt[entry]);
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
      if (touch(page) == LruTable.NONE) {
        end += accessNanos;
        keep(page, pagesAtOnce, end);
      }
    }
    return new AccessTimes(end, end + passingNanos(extent, speed));
  }

  @Override
  public AccessTimes write(Extent extent, boolean sequential, long start, double speed) {
    for (long page = extent.first(); page < extent.end(); page++) {
      cache.remove(cache.find(page));
    }
    long end = start + extent.pages() * Math.round(settings.accessTimeNanos() / speed);
    return new AccessTimes(end, end + passingNanos(extent, speed));
  }

  @Override
  public boolean adopt(Hardware hardware) {
    settings = hardware.disks();
    while (cache.size() > settings.cachePages()) {
      cache.remove(cache.oldest());
    }
    return settings.model() == DiskSettings.TimingModel.AVERAGE;
  }

  @Override
  public void follow(SpeedChange change) {
    controllerFreeAt = change.move(controllerFreeAt);
    Arrays.setAll(cachedAt, entry -> change.move(cachedAt[entry]));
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
      int entry = touch(page);
      entry = entry == LruTable.NONE ? cache.add(page, 0) : entry;
      if (entry >= cachedAt.length) {
        cachedAt = Arrays.copyOf(cachedAt, 2 * entry);
      }
      cachedAt[entry] = readyAt;
      if (cache.size() > settings.cachePages()) {
        cache.remove(cache.oldest());
      }
    }
  }

  private int touch(long page) {
    int entry = cache.find(page);
    if (entry != LruTable.NONE) {
      cache.touch(entry, 0);
    }
    return entry;
  }

  /** Returns the time that pages take through the controller and into memory. */
  private long passingNanos(Extent extent, double speed) {
    double perPage = (double) settings.controllerTimeNanos() + settings.transferTimeNanos();
    return Math.round(extent.pages() * perPage / speed);
  }
}
