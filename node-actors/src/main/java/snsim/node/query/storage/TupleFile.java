package snsim.node.query.storage;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.buffer.BufferManager;
import snsim.node.buffer.FileIo;
import snsim.node.context.NodeContext;
import snsim.node.disk.Extent;
import snsim.node.meter.Awaited;
import snsim.node.meter.WorkOwner;
import snsim.node.query.task.TaskEvent;
import snsim.node.query.task.WaitStep;
import snsim.node.query.task.WaitStep.InstantStep;
import snsim.node.query.task.WaitStep.RequestStep;
import snsim.node.query.task.WorkUnit;
import snsim.workload.plan.TupleVolume;
import snsim.workload.scenario.BufferSettings;

/** A temporary file or a stored result, which is written and read in sequence. */
public final class TupleFile {
  private final Node node;
  private final TemporarySpace space;
  private final FileIo writing;
  private final double tuplesPerPage;
  private final int extentPages;
  private final int writeBehindPages;
  private final LongArrayList chunks = new LongArrayList();
  private final List<WorkUnit> awaitingWrites = new ArrayList<>(1);
  private long pagesBeingWritten;
  private long tuples;
  private long pagesFilled;

  /** The filled pages after these are deferred, and so still in memory. */
  private long pagesWritten;

  private long pagesMoved;
  private boolean flushed;

  /** Makes an empty file for tuples of the given size. */
  public TupleFile(NodeContext context, TemporarySpace space, TupleVolume volume, FileIo writing) {
    this.node = context.node();
    this.space = space;
    this.writing = writing;
    tuplesPerPage = volume.tuplesPer(context.hardware().pageSizeBytes());
    extentPages = context.present().machine().extentPages();
    BufferSettings buffer = context.present().machine().buffer();
    boolean behind = writing == FileIo.WRITE_TEMPORARY || buffer.writeBehindResults();
    writeBehindPages = behind ? buffer.writeBehindPages() : 0;
  }

  public long tuples() {
    return tuples;
  }

  /** Returns the pages written and read as a temporary file. */
  public long temporaryPages() {
    return writing == FileIo.WRITE_TEMPORARY ? pagesMoved : 0;
  }

  /**
   * Adds tuples, and writes or defers each full extent. Without write-behind, the work waits for
   * the write.
   */
  public void append(long count, WorkUnit work) {
    tuples += count;
    long full = (long) (tuples / tuplesPerPage + 1e-9);
    fill(full - full % extentPages, work);
  }

  /**
   * Ends the file, and makes the work wait for its writes. A stored result is then wholly on disk,
   * while a temporary file keeps its deferred pages. Returns false, and does nothing, if the file
   * was flushed before.
   */
  public boolean flush(WorkUnit work) {
    if (flushed) {
      return false;
    }
    flushed = true;
    fill(pagesFor(tuples), work);
    if (writing == FileIo.WRITE_PERMANENT) {
      space.deferred().remove(this);
      while (pagesWritten < pagesFilled) {
        writeNext(Math.min(extentPages, pagesFilled - pagesWritten), this, work);
      }
    }
    if (writeBehindPages > 0) {
      work.after(writesDownTo(0));
    }
    return true;
  }

  /** Adds tuples whose frames have been taken away, and writes them with nobody waiting. */
  public void evict(long count, WorkOwner owner) {
    tuples += count;
    pagesFilled = pagesFor(tuples);
    space.deferred().remove(this);
    while (pagesWritten < pagesFilled) {
      Extent extent = extent(pagesWritten, pagesFilled);
      pagesWritten += extent.pages();
      start(owner, extent, writing, null);
    }
  }

  /**
   * Reads the pages that a sequential reader needs to get from one tuple to another, unless they
   * are deferred.
   */
  public void read(long fromTuple, long toTuple, WorkUnit work) {
    long upTo = pagesFor(toTuple);
    if (pagesWritten < pagesFilled) {
      upTo = Math.min(upTo, pagesWritten);
    }
    for (long page = pagesFor(fromTuple); page < upTo; ) {
      Extent extent = extent(page, upTo);
      page += extent.pages();
      work.before(transfer(extent, FileIo.READ_TEMPORARY, work));
    }
  }

  /** Frees the file's disk space. */
  public void delete() {
    space.deferred().remove(this);
    for (int i = 0; i < chunks.size(); i++) {
      space.free(chunks.getLong(i));
    }
    chunks.clear();
  }

  private void fill(long upTo, WorkUnit work) {
    long more = upTo - pagesFilled;
    if (more > 0) {
      pagesFilled = upTo;
      space.deferred().add(this, more, work);
    }
  }

  /**
   * Writes the next pages, as part of the work of the file that is {@code growing}. Work that makes
   * room at another file's cost always waits, since its query may end before the other's does.
   */
  void writeNext(long pages, TupleFile growing, WorkUnit work) {
    long upTo = pagesWritten + pages;
    while (pagesWritten < upTo) {
      Extent extent = extent(pagesWritten, upTo);
      pagesWritten += extent.pages();
      if (writeBehindPages == 0 || growing != this) {
        work.after(transfer(extent, writing, work));
      } else {
        work.after((InstantStep) () -> writeBehind(extent, work));
        work.after(writesDownTo(writeBehindPages));
      }
    }
  }

  /** The end of a background write. It holds the owner so that a trace can name its request. */
  private record BackgroundWriteEnd(TupleFile file, WorkOwner owner, int pages)
      implements Runnable {
    @Override
    public void run() {
      file.written(pages);
    }
  }

  private void writeBehind(Extent extent, WorkUnit work) {
    pagesBeingWritten += extent.pages();
    Runnable onEnd = new BackgroundWriteEnd(this, work.owner(), extent.pages());
    start(work.owner().untimed(), extent, writing, work.reply(TaskEvent.PAGES_WRITTEN, onEnd));
  }

  private void written(int pages) {
    pagesBeingWritten -= pages;
    for (WorkUnit work : awaitingWrites) {
      node.send(work.reply(TaskEvent.WRITE_BUFFER_FREED));
    }
    awaitingWrites.clear();
  }

  /** Returns a step that waits until at most {@code limit} pages are still being written. */
  private WaitStep writesDownTo(int limit) {
    return work -> {
      if (pagesBeingWritten > limit) {
        awaitingWrites.add(work);
        work.await(Awaited.DISK);
      }
      return pagesBeingWritten <= limit;
    };
  }

  private RequestStep transfer(Extent extent, FileIo kind, WorkUnit work) {
    TaskEvent done = kind == FileIo.READ_TEMPORARY ? TaskEvent.PAGES_READ : TaskEvent.PAGES_WRITTEN;
    return () -> start(work.owner(), extent, kind, work.reply(done));
  }

  private void start(
      WorkOwner owner, Extent extent, FileIo kind, @Nullable AddressedMessage<?> done) {
    node.send(BufferManager.PORT, new BufferManager.TransferPages(owner, extent, kind, done));
  }

  private long pagesFor(long count) {
    return (long) Math.ceil(count / tuplesPerPage - 1e-9);
  }

  /** Returns the longest run of the pages that is contiguous on disk, and counts it as I/O. */
  private Extent extent(long page, long upTo) {
    int chunk = (int) (page / space.chunkPages());
    while (chunks.size() <= chunk) {
      chunks.add(space.allocate());
    }
    long offset = page % space.chunkPages();
    int pages = (int) Math.min(upTo - page, space.chunkPages() - offset);
    pagesMoved += pages;
    return Extent.at(chunks.getLong(chunk) + offset, pages);
  }
}
