package snsim.node.buffer;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import snsim.node.buffer.BufferManager.PageWritten;
import snsim.node.disk.Disks;
import snsim.node.disk.Extent;
import snsim.node.meter.WorkOwner;

/**
 * Changed pages, each of which keeps its frame until it has been written. A commit forces no page
 * out. The least recently changed page is written in the background when too many are dirty, or
 * when a request waits for a frame. So a hot page takes many updates for one write.
 */
final class DirtyPages {
  /** The update that made a page dirty, and that will pay for its write. */
  private record PageChange(WorkOwner owner, PageUse use) {}

  private final FrameLedger frames;
  private final CleanPages clean;
  private final IoStarter io;

  /** Least recently changed first. */
  private final Long2ObjectLinkedOpenHashMap<PageChange> unwritten =
      new Long2ObjectLinkedOpenHashMap<>(0);

  /** Unwritten pages of a warm start, older than all others. A label is a place in the list. */
  private final RunChain inherited = new RunChain();

  private final List<PageChange> inheritedChanges = new ArrayList<>();
  private final Long2ObjectOpenHashMap<PageChange> writing = new Long2ObjectOpenHashMap<>(0);

  /** Pages that were changed again during their write. */
  private final LongSet changedAgain = new LongOpenHashSet(0);

  private long pages;

  DirtyPages(FrameLedger frames, CleanPages clean, IoStarter io) {
    this.frames = frames;
    this.clean = clean;
    this.io = io;
  }

  long pages() {
    return pages;
  }

  boolean contains(long id) {
    return pages() > 0
        && (unwritten.containsKey(id) || writing.containsKey(id) || inherited.heldFrom(id, 1) > 0);
  }

  /** Returns a number of pages from {@code first} on that are dirty; 0 only if the first is not. */
  int heldFrom(long first, int most) {
    int held = inherited.heldFrom(first, most);
    return held == 0 && contains(first) ? 1 : held;
  }

  /** Returns how many pages in a row, from {@code first} on, are not dirty. */
  int absentFrom(long first, int most) {
    int absent =
        PageChain.absentFrom(
            unwritten.size(), unwritten::containsKey, first, inherited.absentFrom(first, most));
    return PageChain.absentFrom(writing.size(), writing::containsKey, first, absent);
  }

  /** Takes frames for pages that were changed before the run began. */
  void inherit(Extent extent, WorkOwner owner, PageUse use) {
    PageChange change = new PageChange(owner, use);
    if (!inheritedChanges.contains(change)) {
      inheritedChanges.add(change);
    }
    inherited.add(extent.id(), extent.pages(), inheritedChanges.indexOf(change));
    pages += extent.pages();
    frames.hold(extent.pages());
  }

  /** Takes a frame for a page that was not dirty. */
  void add(long id, WorkOwner owner, PageUse use) {
    clean.remove(id);
    pages++;
    frames.hold(1);
    unwritten.putAndMoveToLast(id, new PageChange(owner.untimed(), use));
  }

  /** Records a further change. Refuses it if the page is being written and its frame is wanted. */
  boolean changeAgain(long id, WorkOwner owner, PageUse use, boolean frameWanted) {
    if (unwritten.getAndMoveToLast(id) != null) {
      return true;
    }
    if (inherited.removePage(id)) {
      unwritten.putAndMoveToLast(id, new PageChange(owner.untimed(), use));
      return true;
    }
    if (!frameWanted) {
      changedAgain.add(id);
    }
    return !frameWanted;
  }

  /** Starts writes until at most {@code limit} pages wait, and {@code wanted} are under way. */
  void writeBehind(long limit, int wanted) {
    while (unwrittenPages() > 0 && (unwrittenPages() > limit || writing.size() < wanted)) {
      if (inherited.pages() > 0) {
        write(inherited.oldestPage(), inheritedChanges.get(inherited.oldestLabel()));
        inherited.removeOldest(1);
      } else {
        write(unwritten.firstLongKey(), unwritten.removeFirst());
      }
    }
  }

  /** Ends a write. The page stays in the buffer. */
  void written(long id) {
    PageChange change = writing.remove(id);
    if (changedAgain.remove(id)) {
      unwritten.putAndMoveToLast(id, change);
    } else {
      clean.add(id, 1, change.use());
      pages--;
      frames.hold(-1);
    }
  }

  /** Counts the dirty pages from scratch, for a consistency check. */
  long recount() {
    return unwritten.size() + inherited.recount() + writing.size();
  }

  private long unwrittenPages() {
    return unwritten.size() + inherited.pages();
  }

  private void write(long id, PageChange change) {
    writing.put(id, change);
    var done = BufferManager.PORT.address(new PageWritten(id));
    boolean sequential = change.use().sequential();
    io.start(new Disks.WritePages(change.owner(), Extent.at(id, 1), sequential, false, done), 1);
  }
}
