package snsim.node.transaction;

import snsim.kernel.RoundingCarry;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;

/**
 * One class's terminals at one node: users who think, submit a request and wait for it. Think times
 * are memoryless, so a shift draws them all anew. A shift that lowers the number of terminals
 * removes thinking ones first, and the others as their requests end.
 */
final class Terminals {
  /** If this many requests end at one instant, they take no time and the clock cannot advance. */
  private static final int MOST_INSTANT_REQUESTS = 2_000_000;

  private final RequestIntake intake;
  private final RandomStream random;
  private final String className;

  private final RoundingCarry carry = new RoundingCarry();
  private int wanted;
  private int waiting;
  private int thinking;
  private long thinkNanos;
  private int generation;
  private long lastEnd;
  private int instantRequests;

  Terminals(RequestIntake intake, RandomStream random, String className) {
    this.intake = intake;
    this.random = random;
    this.className = className;
  }

  /** Has so many terminals from now on. */
  void follow(int terminals, long meanThinkNanos) {
    if (terminals != wanted || meanThinkNanos != thinkNanos) {
      wanted = terminals;
      thinkNanos = meanThinkNanos;
      generation++;
      thinking = 0;
      while (waiting + thinking < wanted) {
        think(0);
      }
    }
  }

  private void think(long elapsedNanos) {
    int drawnIn = generation;
    thinking++;
    double nanos = Math.min(random.exponential((double) thinkNanos), (double) Time.LIMIT);
    intake.after(Math.max(0, carry.round(nanos) - elapsedNanos), () -> submit(drawnIn));
  }

  private void submit(int drawnIn) {
    if (drawnIn == generation) {
      thinking--;
      waiting++;
      intake.submit(1, this::ended);
    }
  }

  private void ended(RequestEnding ending) {
    waiting--;
    instantRequests = intake.now() == lastEnd ? instantRequests + 1 : 0;
    lastEnd = intake.now();
    if (instantRequests > MOST_INSTANT_REQUESTS) {
      throw new IllegalStateException(
          "workload.%s: its requests take no time and its terminals do not think, so the clock cannot advance; give it a think-time or a cost"
              .formatted(className));
    }
    if (waiting + thinking < wanted) {
      think(intake.now() - ending.atNanos());
    }
  }
}
