package snsim.workload.plan;

import org.jspecify.annotations.Nullable;
import snsim.kernel.Portable;

/**
 * The working space that an operator asks for.
 *
 * @param pages what all its processors together need to do without temporary files
 * @param replicated whether each processor needs all of those pages, as after a broadcast
 * @param leastPages the fewest frames that the algorithm works with on one processor; 0 if it needs
 *     none
 * @param adaptation how the algorithm copes with less memory than it would like
 * @param policy the name of the memory policy, or "" for the scenario's
 */
public record MemoryNeed(
    double pages, boolean replicated, int leastPages, Adaptation adaptation, String policy)
    implements Portable {
  /** The need of an operator that holds no tuples. */
  public static final MemoryNeed NONE = divided(0, 0, Adaptation.PARTITIONS, null);

  /** How an algorithm copes with too little memory. */
  public enum Adaptation {
    /** It moves partitions of a hash table to disk, and decides which when it starts. */
    PARTITIONS,
    /** Likewise, but it decides again whenever frames are taken from it or given to it. */
    PREEMPTIBLE_PARTITIONS,
    /** It sorts shorter runs, and merges them in more passes. */
    MERGE_PASSES
  }

  /** Describes pages that are divided among the processors. */
  public static MemoryNeed divided(
      double pages, int leastPages, Adaptation adaptation, @Nullable String policy) {
    return new MemoryNeed(pages, false, leastPages, adaptation, policy == null ? "" : policy);
  }

  /** Whether frames may be taken from the operator while it runs. */
  public boolean preemptible() {
    return adaptation == Adaptation.PREEMPTIBLE_PARTITIONS;
  }

  /** Whether the operator needs any memory. */
  public boolean isNeeded() {
    return pages > 0;
  }

  /** Returns the frames with which each of so many processors does without temporary files. */
  public int maxPages(int degree) {
    return wholePages(share(degree));
  }

  /** Returns the frames with which each processor writes and reads its tuples only once. */
  public int minPages(int degree) {
    return wholePages(Math.sqrt(share(degree)));
  }

  /** Rounds up, but not for a rounding error: 1.05 times 100 pages are 105. */
  private int wholePages(double frames) {
    return isNeeded() ? Math.max(leastPages, (int) Math.ceil(frames - 1e-9)) : 0;
  }

  private double share(int degree) {
    return replicated ? pages : pages / degree;
  }
}
