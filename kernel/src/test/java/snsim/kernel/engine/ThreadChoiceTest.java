package snsim.kernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ThreadChoiceTest {
  private final ThreadChoice choice = new ThreadChoice();

  @Test
  void theFasterModeGetsNearlyAllTheTimeAlsoAfterTheMachineChanges() {
    // The first two seconds are left to the compiler.
    assertThat(parallelShare(1.5)).isBetween(0.75, 0.8);
    assertThat(parallelShare(1.5)).isGreaterThan(0.95);
    assertThat(parallelShare(0.2)).isLessThan(0.1);
    assertThat(parallelShare(1.5)).isGreaterThan(0.9);
  }

  @Test
  void aRunWithLargeWindowsDoesNotWaitForTheCompiler() {
    choice.record(60_000, 1, choice.roundNanos());

    assertThat(parallelShare(1.5)).isGreaterThan(0.95);
  }

  /** Plays ten seconds in which several threads are the given times as fast as one. */
  private double parallelShare(double speedUp) {
    long parallel = 0;
    long total = 0;
    while (total < 10_000_000_000L) {
      long nanos = choice.roundNanos();
      total += nanos;
      parallel += choice.parallel() ? nanos : 0;
      choice.record(
          (long) (nanos / 100 * (choice.parallel() ? speedUp : 1)), nanos / 10_000, nanos);
    }
    return (double) parallel / total;
  }
}
