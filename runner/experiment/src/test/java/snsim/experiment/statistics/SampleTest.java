package snsim.experiment.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.experiment.results.Estimate;

class SampleTest {
  @ParameterizedTest
  @CsvSource({"1, 12.7062", "2, 4.3027", "4, 2.7764", "19, 2.0930", "1000, 1.9623"})
  void theQuantilesAreThoseOfThePrintedTables(int degreesOfFreedom, double quantile) {
    assertThat(Sample.quantile(degreesOfFreedom)).isEqualTo(quantile);
  }

  @Test
  void theIntervalIsStudentsQuantileTimesTheStandardError() {
    Estimate estimate = new Sample(new double[] {1, 2, 3, 4, 5}).estimate();
    assertThat(estimate.mean()).isEqualTo(3);
    assertThat(estimate.ci95()).isCloseTo(2.7764 * Math.sqrt(2.5 / 5), within(1e-12));
  }

  @Test
  void oneObservationHasNoIntervalAndNoneHasNoMean() {
    assertThat(new Sample(new double[] {7}).estimate()).isEqualTo(Estimate.of(7));
    assertThat(Sample.EMPTY.estimate()).isEqualTo(Estimate.NONE);
  }

  @Test
  void aRatioWeighsEachBatchByItsRequestsAndCopesWithAnEmptyOne() {
    List<double[]> batches =
        List.of(new double[] {9, 9}, new double[] {11, 1}, new double[] {0, 0});
    assertThat(Sample.ofRatio(batches, batch -> batch[0], batch -> batch[1]).mean())
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void mserLeavesOutExactlyTheTransient() {
    assertThat(
            MserWarmupRule.truncation(
                new double[] {50, 30, 20, 10, 11, 10, 11, 10, 11, 10, 11, 10, 11}))
        .isEqualTo(3);
    assertThat(MserWarmupRule.truncation(new double[] {10, 11, 10, 11, 10, 11, 10, 11, 10, 11}))
        .isZero();
  }

  @Test
  void aBacklogThatLevelsOffIsNotGrowing() {
    assertThat(new BacklogGrowth(new double[] {0, 700, 950, 990, 1000}, 10_000).likely()).isFalse();
    assertThat(new BacklogGrowth(new double[] {0, 250, 500, 750, 1000}, 10_000).certain()).isTrue();
    assertThat(new BacklogGrowth(new double[] {0, 25, 50, 75, 100}, 10_000).likely()).isFalse();
  }
}
