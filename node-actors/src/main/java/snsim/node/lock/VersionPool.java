package snsim.node.lock;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The old versions of tuples that running queries may still read, kept as a sequential file whose
 * last page is in memory. A query's snapshot is a position in that file. Of a changed tuple, the
 * query reads the first version stored after that position.
 */
final class VersionPool {
  /** A change to one tuple, or to several that share a page. */
  record TupleChange(long page, int slot, int bytes) {}

  private record OldVersion(TupleChange change, long position) {}

  private final int pageSize;
  private final Long2LongLinkedOpenHashMap snapshots = new Long2LongLinkedOpenHashMap();
  private final Long2ObjectMap<List<TupleChange>> uncommitted =
      new Long2ObjectLinkedOpenHashMap<>();
  private final Long2ObjectMap<Deque<OldVersion>> versionsOfPage = new Long2ObjectOpenHashMap<>();
  private final Deque<OldVersion> oldestFirst = new ArrayDeque<>();
  private long end;

  VersionPool(int pageSize) {
    this.pageSize = pageSize;
  }

  /** Gives a query its snapshot, unless it has one. Uncommitted changes are not part of it. */
  void open(long reader) {
    if (!snapshots.containsKey(reader)) {
      snapshots.put(reader, end);
      uncommitted.values().forEach(changes -> changes.forEach(this::keepOldVersion));
    }
  }

  /** Notes a change, and keeps the old version if a snapshot needs it. */
  void written(long writer, TupleChange change) {
    uncommitted.computeIfAbsent(writer, key -> new ArrayList<>()).add(change);
    if (!snapshots.isEmpty()) {
      keepOldVersion(change);
    }
  }

  /** Ends a writer or a reader, and drops the versions that no snapshot needs any more. */
  void ended(long request) {
    uncommitted.remove(request);
    snapshots.remove(request);
    long needed = start();
    while (!oldestFirst.isEmpty() && oldestFirst.getFirst().position() < needed) {
      long page = oldestFirst.removeFirst().change().page();
      Deque<OldVersion> versions = versionsOfPage.get(page);
      versions.removeFirst();
      if (versions.isEmpty()) {
        versionsOfPage.remove(page);
      }
    }
  }

  /** Collects the pool pages with a query's versions of a data page, except the one in memory. */
  void collectReads(long reader, long page, LongSet poolPages) {
    Deque<OldVersion> versions = versionsOfPage.get(page);
    if (versions == null) {
      return;
    }
    long snapshot = snapshots.get(reader);
    IntSet slots = new IntOpenHashSet();
    for (OldVersion version : versions) {
      long poolPage = version.position() / pageSize;
      if (version.position() >= snapshot
          && slots.add(version.change().slot())
          && poolPage < filledPages()) {
        poolPages.add(poolPage);
      }
    }
  }

  /** Returns the number of pages filled since the start of the run. */
  long filledPages() {
    return end / pageSize;
  }

  /** Returns the space that the versions take now, in pages. */
  double pagesInUse() {
    return (double) (end - start()) / pageSize;
  }

  private long start() {
    return snapshots.isEmpty() ? end : snapshots.get(snapshots.firstLongKey());
  }

  private void keepOldVersion(TupleChange change) {
    long newestSnapshot = snapshots.get(snapshots.lastLongKey());
    Deque<OldVersion> versions =
        versionsOfPage.computeIfAbsent(change.page(), page -> new ArrayDeque<>(2));
    for (OldVersion kept : versions) {
      if (kept.position() >= newestSnapshot && kept.change().slot() == change.slot()) {
        return;
      }
    }
    OldVersion version = new OldVersion(change, end);
    versions.addLast(version);
    oldestFirst.addLast(version);
    end += change.bytes();
  }
}
