package snsim.node.disk;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import snsim.kernel.random.RandomStream;
import snsim.node.meter.SpeedChange;
import snsim.workload.scenario.DiskSettings;
import snsim.workload.scenario.Hardware;

/**
 * The rotating disk of the Wisconsin studies (Brown et al. 1992, Mehta and DeWitt 1993 and 1997).
 * After a sequential read it reads ahead into a cache context: a segment of its cache that serves
 * one stream. The pages there are then read at no cost.
 */
final class MechanicalDisk implements DiskModel {
  /** The pages read ahead for one stream. They come off the platter one after another. */
  private static final class CacheContext {
    long first;
    long end;
    long fillsFrom;
    double nanosPerPage;

    /** Reads the pages up to {@code stop}, and returns when the last of them is in the cache. */
    long take(long stop) {
      long readyAt = fillsFrom + Math.round((stop - first) * nanosPerPage);
      if (stop == end) {
        end = first;
      }
      return readyAt;
    }
  }

  private DiskSettings settings;
  private final DiskArm arm;
  private CacheContext[] contexts;
  private int contextsUsed;
  private int nextVictim;

  MechanicalDisk(Hardware hardware, RandomStream random) {
    settings = hardware.disks();
    arm = new DiskArm(hardware, random);
    contexts = new CacheContext[contextCount()];
  }

  @Override
  public boolean adopt(Hardware hardware) {
    settings = hardware.disks();
    arm.adopt(hardware);
    contexts = Arrays.copyOf(contexts, contextCount());
    contextsUsed = Math.min(contextsUsed, contexts.length);
    nextVictim = nextVictim < contexts.length ? nextVictim : 0;
    return settings.model() == DiskSettings.TimingModel.MECHANICAL
        && settings.readAhead() != DiskSettings.ReadAhead.CONTINUOUS;
  }

  @Override
  public long readFromCache(Extent extent, long now, double speed) {
    CacheContext context = holderOf(extent.first());
    return context == null || context.end < extent.end()
        ? MISS
        : Math.max(now, context.take(extent.end()));
  }

  @Override
  public AccessTimes read(Extent extent, boolean sequential, long start, double speed) {
    long freeAt = start;
    long doneAt = start;
    long page = extent.first();
    while (page < extent.end()) {
      CacheContext context = holderOf(page);
      if (context != null) {
        page = Math.min(extent.end(), context.end);
        doneAt = Math.max(doneAt, context.take(page));
      } else {
        doneAt = freeAt + arm.accessNanos(page++, speed);
        freeAt = sequential && contexts.length > 0 ? readAhead(page, doneAt, speed) : doneAt;
        if (settings.readAhead() == DiskSettings.ReadAhead.BLOCKING) {
          doneAt = freeAt;
        }
      }
    }
    return new AccessTimes(freeAt, doneAt);
  }

  @Override
  public AccessTimes write(Extent extent, boolean sequential, long start, double speed) {
    long end = start;
    for (long page = extent.first(); page < extent.end(); page++) {
      CacheContext stale = holderOf(page);
      if (stale != null) {
        stale.end = page;
      }
      end = arm.write(page, end, speed);
    }
    return new AccessTimes(end, end);
  }

  @Override
  public void follow(SpeedChange change) {
    for (int i = 0; i < contextsUsed; i++) {
      contexts[i].fillsFrom = change.project(contexts[i].fillsFrom);
      contexts[i].nanosPerPage *= change.factor();
    }
  }

  @Override
  public long cylinderOf(long page) {
    return arm.cylinderOf(page);
  }

  /** Fills a cache context from a page on, and returns the time at which it is full. */
  private long readAhead(long page, long from, double speed) {
    CacheContext context = freeContext();
    context.first = page;
    context.end = page + settings.contextPages();
    context.fillsFrom = from;
    context.nanosPerPage = arm.transferNanos(speed);
    arm.follow(context.end - 1);
    return from + Math.round(settings.contextPages() * context.nanosPerPage);
  }

  private int contextCount() {
    return settings.contextPages() == 0 ? 0 : settings.cacheContexts();
  }

  private @Nullable CacheContext holderOf(long page) {
    for (int i = 0; i < contextsUsed; i++) {
      if (contexts[i].first <= page && page < contexts[i].end) {
        return contexts[i];
      }
    }
    return null;
  }

  /** Returns a context that is unused or was read to its end, or else evicts one, round-robin. */
  private CacheContext freeContext() {
    for (int i = 0; i < contextsUsed; i++) {
      if (contexts[i].first == contexts[i].end) {
        return contexts[i];
      }
    }
    if (contextsUsed < contexts.length) {
      contexts[contextsUsed] = new CacheContext();
      return contexts[contextsUsed++];
    }
    CacheContext victim = contexts[nextVictim];
    nextVictim = (nextVictim + 1) % contexts.length;
    return victim;
  }
}
