package snsim.workload.plan;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;

/**
 * The memory that an operator asks for.
 *
 * @param pages what all its processors together need to do without temporary files
 * @param replicated whether each processor needs all of that, as after a broadcast
 * @param leastPages the fewest frames that it can work with on one processor; 0 if it needs none
 * @param preemptible whether it adapts when frames are taken or given while it runs
 * @param policy the name of its memory policy, or "" for the scenario's
 */
public record MemoryNeed(
    double pages, boolean replicated, int leastPages, boolean preemptible, String policy)
    implements Portable {

  /** That of an operator that holds no tuples. */
  public static final MemoryNeed NONE = new MemoryNeed(0, false, 0, false, "");

  /** Describes a space that is divided among the processors and keeps its size. */
  static MemoryNeed fixed(double pages, int leastPages, @Nullable String policy) {
    return new MemoryNeed(pages, false, leastPages, false, policy == null ? "" : policy);
  }

  /** Whether the operator needs any memory. */
  public boolean isNeeded() {
    return pages > 0;
  }

  /** Returns the frames with which each of so many processors does without temporary files. */
  public long maxPages(int degree) {
    return isNeeded() ? Math.max(leastPages, (long) Math.ceil(share(degree))) : 0;
  }

  /** Returns the frames with which each of them writes and reads its tuples only once. */
  public long minPages(int degree) {
    return isNeeded() ? Math.max(leastPages, (long) Math.ceil(Math.sqrt(share(degree)))) : 0;
  }

  private double share(int degree) {
    return replicated ? pages : pages / degree;
  }
}
