package snsim.node.buffer;

import it.unimi.dsi.fastutil.longs.Long2ObjectLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import snsim.node.buffer.BufferManager.AccessPages;
import snsim.node.buffer.BufferManager.PageWritten;
import snsim.node.disk.Disks;
import snsim.node.disk.Extent;

/**
 * Changed pages, each of which keeps its frame until it has been written. A commit forces no page
 * out. The least recently changed page is written in the background when too many are dirty, or
 * when a request waits for a frame. So a hot page takes many updates for one write.
 */
final class DirtyPages {
  private final FrameLedger frames;
  private final CleanPages clean;
  private final IoStarter io;

  /** Each page with the update that made it dirty, least recently changed first. */
  private final Long2ObjectLinkedOpenHashMap<AccessPages> unwritten =
      new Long2ObjectLinkedOpenHashMap<>(0);

  private final Long2ObjectOpenHashMap<AccessPages> writing = new Long2ObjectOpenHashMap<>(0);

  /** Pages that were changed again during their write. */
  private final Long2ObjectOpenHashMap<AccessPages> changedAgain = new Long2ObjectOpenHashMap<>(0);

  private int unwrittenPages;
  private int writingPages;

  DirtyPages(FrameLedger frames, CleanPages clean, IoStarter io) {
    this.frames = frames;
    this.clean = clean;
    this.io = io;
  }

  /** Returns how many pages are dirty in the extent that starts at {@code id}; 0 if none does. */
  int lengthAt(long id) {
    AccessPages update = unwrittenPages + writingPages == 0 ? null : find(id);
    return update == null ? 0 : update.extent().pages();
  }

  /** Takes a frame for a page that was not dirty. */
  void add(AccessPages update) {
    clean.remove(update.extent().id());
    frames.hold(update.extent().pages());
    enqueue(update);
  }

  /** Records a further change. Refuses it if the page is being written and its frame is wanted. */
  boolean changeAgain(long id, boolean frameWanted) {
    if (unwritten.getAndMoveToLast(id) != null) {
      return true;
    }
    if (!frameWanted) {
      changedAgain.put(id, writing.get(id));
    }
    return !frameWanted;
  }

  /** Starts writes until at most {@code limit} pages wait, and {@code wanted} are under way. */
  void writeBehind(long limit, int wanted) {
    while (unwrittenPages > 0 && (unwrittenPages > limit || writingPages < wanted)) {
      AccessPages update = unwritten.removeFirst();
      Extent extent = update.extent();
      writing.put(extent.id(), update);
      unwrittenPages -= extent.pages();
      writingPages += extent.pages();
      var done = BufferManager.PORT.address(new PageWritten(extent.id()));
      io.start(
          new Disks.WritePages(update.owner(), extent, update.use().sequential(), false, done),
          extent.pages());
    }
  }

  /** Ends a write. The page stays in the buffer. */
  void written(long id) {
    AccessPages update = writing.remove(id);
    int pages = update.extent().pages();
    writingPages -= pages;
    if (changedAgain.remove(id) != null) {
      enqueue(update);
    } else {
      clean.add(id, pages, update.use());
      frames.hold(-pages);
    }
  }

  int pages() {
    return unwrittenPages + writingPages;
  }

  /** Counts the dirty pages from scratch, for a consistency check. */
  long recount() {
    return unwritten.values().stream().mapToLong(each -> each.extent().pages()).sum()
        + writing.values().stream().mapToLong(each -> each.extent().pages()).sum();
  }

  private @Nullable AccessPages find(long id) {
    AccessPages update = unwritten.get(id);
    return update != null ? update : writing.get(id);
  }

  private void enqueue(AccessPages update) {
    unwritten.putAndMoveToLast(update.extent().id(), update);
    unwrittenPages += update.extent().pages();
  }
}
