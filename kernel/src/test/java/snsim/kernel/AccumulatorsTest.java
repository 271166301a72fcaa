package snsim.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class AccumulatorsTest {
  @Test
  void aMillionCostsBelowANanosecondAddUp() {
    RoundingCarry carry = new RoundingCarry();

    assertThat(LongStream.range(0, 1_000_000).map(i -> carry.round(0.001)).sum()).isEqualTo(1000);
  }

  @Test
  void aLevelIntegratesUpToTheTimeOfReading() {
    TimeWeightedLevel level = new TimeWeightedLevel();
    level.set(10, 2);
    level.add(30, 1);

    assertThat(level.integral(35)).isEqualTo(2 * 20 + 3 * 5);
  }
}
