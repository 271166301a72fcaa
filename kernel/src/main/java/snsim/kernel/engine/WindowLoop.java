package snsim.kernel.engine;

import java.util.function.BooleanSupplier;
import snsim.kernel.Time;

/**
 * Takes one runner through its windows, in step with its peers. After each window a runner posts
 * its events and a promise: the earliest time at which anything that it holds, or has sent and
 * cannot know to have been seen, can lead to a message's arrival. All may then run up to the least
 * promise of the round. They see the same promises, so they choose the same windows, skip idle time
 * and finish in the same round, with no coordinator.
 *
 * <p>In lockstep, a runner waits for its peers after every window. With overlap, it takes windows
 * of half the length, and goes by the round before the last. Then the last round travels while it
 * works, and it need not wait for a peer that is less than a window behind. The price is twice as
 * many rounds.
 */
public final class WindowLoop {
  /** Posted in place of a promise, it makes every runner stop after the same round. */
  private static final long HALT = Long.MIN_VALUE;

  private final NodeRunner runner;
  private final Peers peers;
  private long sentBefore;

  public WindowLoop(NodeRunner runner, Peers peers) {
    this.runner = runner;
    this.peers = peers;
  }

  /**
   * Handles the events before the goal. All runners must call this with the same goal and overlap.
   * When it returns, they stand at the same time, and no event is on its way between them.
   *
   * @param halt asked after each window; if it is true for one runner, all stop soon
   * @return whether they have reached the goal
   */
  public boolean advance(long goalNanos, boolean overlapped, BooleanSupplier halt) {
    sentBefore = Time.NEVER;
    long own = post(false, false);
    long safe = Math.min(own, peers.collect());
    // With overlap, this empty round is the one that travels during the first window.
    long ownTravelling = overlapped ? post(false, false) : own;
    long previousEnd = runner.doneBefore();
    while (safe != HALT && runner.doneBefore() < goalNanos) {
      long start = runner.doneBefore();
      long end = Math.min(goalNanos, Math.max(start, safe));
      if (overlapped && safe < goalNanos) {
        end = Math.min(end, start + Math.max(1, (safe - previousEnd) / 2));
      }
      runner.runBefore(end);
      previousEnd = start;
      own = post(overlapped, halt.getAsBoolean());
      safe = Math.min(overlapped ? ownTravelling : own, peers.collect());
      ownTravelling = own;
    }
    if (overlapped) {
      peers.collect();
    }
    return runner.doneBefore() >= goalNanos;
  }

  private long post(boolean overlapped, boolean halt) {
    long sent = runner.promiseOfOutbox();
    // With overlap, the peers' promises of this round do not yet cover the last round's events.
    long unseen = overlapped ? Math.min(sent, sentBefore) : sent;
    long promise = halt ? HALT : Math.min(runner.promise(), unseen);
    sentBefore = sent;
    peers.post(promise, runner.outbox());
    runner.outbox().clear();
    return promise;
  }
}
