package snsim.node.query.storage;

import java.util.ArrayDeque;
import java.util.function.LongSupplier;
import snsim.node.query.task.WorkUnit;

/**
 * The pages of a node's temporary files and stored results that are full but not yet written. They
 * stay in memory until there are too many, and then the oldest go to disk, whichever file they
 * belong to. So a small file costs no seeks between the reads that feed it.
 */
final class DeferredPages {
  /** Consecutive pages of one file. */
  private static final class DeferredRun {
    final TupleFile file;
    long pages;

    DeferredRun(TupleFile file) {
      this.file = file;
    }
  }

  private final LongSupplier presentLimit;
  private final ArrayDeque<DeferredRun> oldestFirst = new ArrayDeque<>(0);
  private long held;

  DeferredPages(LongSupplier presentLimit) {
    this.presentLimit = presentLimit;
  }

  /** Takes a file's next pages, and has the work write the oldest of those beyond the limit. */
  void add(TupleFile file, long pages, WorkUnit work) {
    long limit = presentLimit.getAsLong();
    if (limit == 0 && held == 0) {
      file.writeNext(pages, file, work);
      return;
    }
    if (oldestFirst.isEmpty() || oldestFirst.getLast().file != file) {
      oldestFirst.add(new DeferredRun(file));
    }
    oldestFirst.getLast().pages += pages;
    held += pages;
    while (held > limit) {
      DeferredRun oldest = oldestFirst.getFirst();
      long leaving = Math.min(oldest.pages, held - limit);
      oldest.file.writeNext(leaving, file, work);
      oldest.pages -= leaving;
      held -= leaving;
      if (oldest.pages == 0) {
        oldestFirst.removeFirst();
      }
    }
  }

  /** Forgets the pages of a file that is being written out or deleted. */
  void remove(TupleFile file) {
    for (DeferredRun run : oldestFirst) {
      held -= run.file == file ? run.pages : 0;
    }
    oldestFirst.removeIf(run -> run.file == file);
  }
}
