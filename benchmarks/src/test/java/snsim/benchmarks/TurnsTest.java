package snsim.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class TurnsTest {
  private final AtomicInteger clock = new AtomicInteger();

  @Test
  void everyOtherRoundGoesBackwards() {
    List<RoundValues> taken = new Turns(3).take(clock::incrementAndGet, clock::incrementAndGet);

    // The first is taken at 1, 4 and 5, and the second at 2, 3 and 6.
    assertThat(taken.get(0).withRange()).isEqualTo("4.00 (1.00 to 5.00)");
    assertThat(taken.get(1).withRange()).isEqualTo("3.00 (2.00 to 6.00)");
  }

  @Test
  void theWarmUpRoundIsNotCounted() {
    assertThat(new Turns(2).takeAfterWarmUp(clock::incrementAndGet).get(0).withRange())
        .isEqualTo("2.50 (2.00 to 3.00)");
  }

  @Test
  void aRatioIsTakenWithinEachRound() {
    RoundValues ratios = new RoundValues(20, 30, 90).over(new RoundValues(10, 20, 30));

    // The ratio of the medians would be 1.5.
    assertThat(ratios.withRange()).isEqualTo("2.00 (1.50 to 3.00)");
  }
}
