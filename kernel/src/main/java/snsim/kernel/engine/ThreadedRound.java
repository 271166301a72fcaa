package snsim.kernel.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The windows that a fixed number of threads get through in a given wall time. */
final class ThreadedRound {
  /** The first thread checks the wall clock after this many windows plus events. */
  private static final int WORK_PER_LOOK = 2048;

  private final List<NodeRunner> runners;
  private final List<ThreadPeers> peers = new ArrayList<>();
  private final boolean overlapped;
  private final long deadline;
  private final long spinNanos;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private long nextLook;

  ThreadedRound(List<NodeRunner> runners, boolean overlapped, long wallNanos, long spinNanos) {
    this.runners = runners;
    this.overlapped = overlapped;
    this.spinNanos = spinNanos;
    this.deadline = System.nanoTime() + wallNanos;
    runners.forEach(runner -> peers.add(new ThreadPeers(runner, peers, spinNanos)));
  }

  /**
   * Runs the first runner on the calling thread, and each other one on a helper. Returns whether
   * all reached the goal.
   */
  boolean run(long goalNanos, List<? extends Executor> helpers) {
    if (runners.size() == 1) {
      return runAlone(runners.get(0), goalNanos);
    }
    List<CompletableFuture<Boolean>> others = new ArrayList<>();
    for (int t = 1; t < runners.size(); t++) {
      int thread = t;
      others.add(
          CompletableFuture.supplyAsync(
              () -> runShare(thread, goalNanos), helpers.get(thread - 1)));
    }
    boolean reached = runShare(0, goalNanos);
    for (CompletableFuture<Boolean> other : others) {
      BusyWait.until(other::isDone, spinNanos);
      other.join();
    }
    Throwable cause = failure.get();
    if (cause instanceof RuntimeException e) {
      throw e;
    } else if (cause instanceof Error e) {
      throw e;
    }
    return reached;
  }

  private boolean runAlone(NodeRunner runner, long goalNanos) {
    do {
      runner.runBefore(Math.min(goalNanos, runner.promise()));
    } while (runner.doneBefore() < goalNanos && !timeIsUp());
    return runner.doneBefore() == goalNanos;
  }

  private boolean runShare(int thread, long goalNanos) {
    try {
      return new WindowLoop(runners.get(thread), peers.get(thread))
          .advance(goalNanos, overlapped, () -> thread == 0 && timeIsUp());
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      peers.get(thread).fail();
      return false;
    }
  }

  private boolean timeIsUp() {
    long work = runners.get(0).windows() + runners.get(0).messages();
    if (work < nextLook) {
      return false;
    }
    nextLook = work + WORK_PER_LOOK;
    return System.nanoTime() - deadline > 0;
  }
}
