package snsim.kernel.engine;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import snsim.kernel.Time;

/** Carries one thread's rounds to the other threads of this JVM, through memory. */
final class ThreadPeers implements Peers {
  /** A thread can be three rounds ahead of what a peer has finished reading. */
  private static final int KEPT_ROUNDS = 4;

  /** Another thread has failed, and its failure will be reported. */
  static final class PeerFailed extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** What a thread posts in one round. The slot is used again for later rounds. */
  private static final class PostedRound {
    final OutgoingEvents events = new OutgoingEvents();
    long promise;
    volatile long number = -1;
  }

  private final PostedRound[] rounds = new PostedRound[KEPT_ROUNDS];
  private final AtomicInteger sleepers = new AtomicInteger();
  private final NodeRunner runner;
  private final List<ThreadPeers> all;
  private final long spinNanos;
  private volatile boolean failed;
  private long posted;
  private long collected;

  /** Joins a list that will hold the ends of all threads before any of them posts. */
  ThreadPeers(NodeRunner runner, List<ThreadPeers> all, long spinNanos) {
    this.runner = runner;
    this.all = all;
    this.spinNanos = spinNanos;
    Arrays.setAll(rounds, slot -> new PostedRound());
  }

  @Override
  public void post(long promiseNanos, OutgoingEvents events) {
    PostedRound round = rounds[(int) (posted % KEPT_ROUNDS)];
    round.events.copyFrom(events);
    round.promise = promiseNanos;
    round.number = posted++;
    if (sleepers.get() > 0) {
      wakeSleepers();
    }
  }

  @Override
  public long collect() {
    long least = Time.NEVER;
    for (ThreadPeers peer : all) {
      if (peer != this) {
        PostedRound round = peer.rounds[(int) (collected % KEPT_ROUNDS)];
        if (round.number != collected) {
          await(peer, round);
        }
        least = Math.min(least, round.promise);
        round.events.deliverTo(runner);
      }
    }
    collected++;
    return least;
  }

  /** Says that this thread will post no more, so that those which wait for it give up too. */
  void fail() {
    failed = true;
    wakeSleepers();
  }

  private void await(ThreadPeers peer, PostedRound round) {
    long start = System.nanoTime();
    long number = collected;
    if (!BusyWait.until(() -> round.number == number, spinNanos)) {
      peer.sleepUntilPosted(round, number);
    }
    runner.waited(System.nanoTime() - start);
  }

  private synchronized void sleepUntilPosted(PostedRound round, long number) {
    sleepers.incrementAndGet();
    try {
      while (round.number != number) {
        if (failed) {
          throw new PeerFailed();
        }
        wait();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } finally {
      sleepers.decrementAndGet();
    }
  }

  private synchronized void wakeSleepers() {
    notifyAll();
  }
}
