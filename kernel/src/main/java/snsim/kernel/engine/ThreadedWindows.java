package snsim.kernel.engine;

import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import snsim.kernel.Time;

/**
 * One round of a run: the windows that a fixed number of threads get through in a given wall time.
 * Thread t runs the partitions whose index is t modulo that number. The threads meet at a barrier
 * after each window, and each works out the next window from what all have posted.
 */
final class ThreadedWindows {
  /** The first thread checks the wall clock after this many windows plus events. */
  private static final int WORK_PER_LOOK = 512;

  /** What one thread posts for the others at the end of a window. */
  private record ThreadExchange(long bound, boolean halt, OutgoingEvents[] outboxes) {}

  private final Partition[] partitions;
  private final int[] owners;
  private final int threads;
  private final long goalNanos;
  private final long deadline;
  private final long spinNanos;
  private final Phaser barrier;

  /** Two rows, used in turn, since a thread may post again while a slower one still reads. */
  private final ThreadExchange[][] posts;

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private long nextLook;

  ThreadedWindows(
      Partition[] partitions,
      int[] owners,
      int threads,
      long goalNanos,
      long wallNanos,
      long spinNanos) {
    this.partitions = partitions;
    this.owners = owners;
    this.threads = threads;
    this.goalNanos = goalNanos;
    this.deadline = System.nanoTime() + wallNanos;
    this.spinNanos = spinNanos;
    this.barrier = new Phaser(threads);
    this.posts = new ThreadExchange[2][threads];
  }

  /** Runs one thread's partitions, and returns whether they reached the goal time. */
  boolean run(int thread) {
    try {
      return partitions.length == 1 ? runAlone(partitions[0]) : runShare(thread);
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      barrier.forceTermination();
      return false;
    }
  }

  /** Throws what ended the round early, if anything did. */
  void rethrowFailure() {
    Throwable cause = failure.get();
    if (cause instanceof RuntimeException e) {
      throw e;
    } else if (cause instanceof Error e) {
      throw e;
    }
  }

  private boolean runAlone(Partition partition) {
    while (partition.bound() < goalNanos) {
      partition.runWindow(partition.bound(), goalNanos);
      if (timeIsUp()) {
        return false;
      }
    }
    return true;
  }

  private boolean runShare(int thread) {
    for (int window = 0; ; window++) {
      ThreadExchange[] row = posts[window & 1];
      row[thread] = post(thread, thread == 0 && window > 0 && timeIsUp());
      if (threads > 1 && !meet(thread)) {
        return false;
      }
      long leastBound = Time.NEVER;
      boolean halt = false;
      for (ThreadExchange post : row) {
        leastBound = Math.min(leastBound, post.bound());
        halt |= post.halt();
        for (OutgoingEvents outbox : post.outboxes()) {
          collect(thread, outbox);
        }
      }
      if (halt || leastBound >= goalNanos) {
        return leastBound >= goalNanos;
      }
      for (int p = thread; p < partitions.length; p += threads) {
        partitions[p].runWindow(leastBound, goalNanos);
      }
    }
  }

  private ThreadExchange post(int thread, boolean halt) {
    OutgoingEvents[] outboxes =
        new OutgoingEvents[(partitions.length - thread + threads - 1) / threads];
    long bound = Time.NEVER;
    for (int i = 0; i < outboxes.length; i++) {
      Partition partition = partitions[thread + i * threads];
      bound = Math.min(bound, partition.bound());
      outboxes[i] = partition.takeOutbox();
    }
    return new ThreadExchange(bound, halt, outboxes);
  }

  private void collect(int thread, OutgoingEvents outbox) {
    for (int i = 0; i < outbox.size(); i++) {
      int owner = owners[outbox.node(i)];
      if (owner % threads == thread) {
        partitions[owner].accept(
            outbox.node(i), outbox.time(i), outbox.order(i), outbox.message(i));
      }
    }
  }

  /** Waits for the other threads, and returns false if one of them failed. */
  private boolean meet(int thread) {
    int phase = barrier.arrive();
    if (barrier.getPhase() == phase) {
      long start = System.nanoTime();
      while (barrier.getPhase() == phase && System.nanoTime() - start < spinNanos) {
        Thread.onSpinWait();
      }
      barrier.awaitAdvance(phase);
      long waited = System.nanoTime() - start;
      for (int p = thread; p < partitions.length; p += threads) {
        partitions[p].waited(waited);
      }
    }
    return !barrier.isTerminated();
  }

  private boolean timeIsUp() {
    long work = partitions[0].windows() + partitions[0].events();
    if (work < nextLook) {
      return false;
    }
    nextLook = work + WORK_PER_LOOK;
    return System.nanoTime() - deadline > 0;
  }
}
