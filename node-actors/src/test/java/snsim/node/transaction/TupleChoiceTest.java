package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.TupleAccess;
import snsim.workload.scenario.TupleAccess.Pattern;

class TupleChoiceTest {
  private static final int DRAWS = 50_000;

  @Test
  void zipfFrequenciesFallWithThePowerOfTheRank() {
    for (double skew : new double[] {0.5, 1, 2.5}) {
      double sum = IntStream.rangeClosed(1, 20).mapToDouble(k -> StrictMath.pow(k, -skew)).sum();
      long[] draws = draw(new TupleAccess(Pattern.ZIPF, skew, 0.2, 0.8, 0, "all"), 20);
      for (int rank = 1; rank <= 20; rank++) {
        double expected = StrictMath.pow(rank, -skew) / sum;
        double deviation = Math.sqrt(expected * (1 - expected) / DRAWS);
        assertThat(share(draws, rank - 1, rank)).isCloseTo(expected, within(4 * deviation));
      }
    }
  }

  @Test
  void zipfReachesBeyondTwoBillionTuples() {
    // With exponent 1 the first k of n tuples get (ln k + 0.577) / (ln n + 0.577).
    long[] draws = draw(new TupleAccess(Pattern.ZIPF, 1, 0.2, 0.8, 0, "all"), 1_000_000_000_000L);
    assertThat(share(draws, 0, 1_000_000)).isCloseTo(14.393 / 28.208, within(0.01));
  }

  @Test
  void aHotSpotGetsItsShareOfTheAccesses() {
    long[] draws = draw(new TupleAccess(Pattern.HOT_SPOT, 1, 0.1, 0.7, 0, "all"), 1000);
    assertThat(share(draws, 0, 100)).isCloseTo(0.7, within(0.01));
    assertThat(share(draws, 100, 1000)).isCloseTo(0.3, within(0.01));
  }

  @Test
  void everyPatternCopesWithASingleTuple() {
    for (Pattern pattern : Pattern.values()) {
      assertThat(share(draw(new TupleAccess(pattern, 1, 0.2, 0.8, 0, "all"), 1), 0, 1))
          .isEqualTo(1);
    }
  }

  private static long[] draw(TupleAccess access, long tuples) {
    TupleChoice choice = new TupleChoice(access, new RandomStream(1));
    return LongStream.generate(() -> choice.among(tuples)).limit(DRAWS).toArray();
  }

  private static double share(long[] draws, long from, long to) {
    return (double) LongStream.of(draws).filter(each -> each >= from && each < to).count() / DRAWS;
  }
}
