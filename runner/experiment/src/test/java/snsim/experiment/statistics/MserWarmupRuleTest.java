package snsim.experiment.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MserWarmupRuleTest {
  @Test
  void exactlyTheTransientIsLeftOut() {
    assertThat(truncation(50, 30, 20, 10, 11, 10, 11, 10, 11, 10, 11, 10, 11)).isEqualTo(3);
  }

  @Test
  void aTransientFromBelowIsLeftOutToo() {
    assertThat(truncation(1, 5, 10, 11, 10, 11, 10, 11, 10, 11)).isEqualTo(2);
  }

  @Test
  void nothingOfASteadySeriesIsLeftOut() {
    assertThat(truncation(10, 11, 10, 11, 10, 11, 10, 11, 10, 11)).isZero();
  }

  @Test
  void ofEquallyGoodChoicesTheFirstIsTaken() {
    assertThat(truncation(9, 7, 7, 7, 7, 7, 7, 7, 7)).isEqualTo(1);
  }

  @Test
  void aSeriesThatNeverSettlesKeepsItsLastFiveMeans() {
    assertThat(truncation(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)).isEqualTo(12 - 5);
  }

  @Test
  void batchesWithoutObservationsKeepTheirPlacesButHaveNoWeight() {
    assertThat(truncation(Double.NaN, 50, 10, 11, Double.NaN, 10, 11, 10, 11)).isEqualTo(2);
  }

  private static int truncation(double... means) {
    return MserWarmupRule.truncation(means);
  }
}
