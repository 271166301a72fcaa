package snsim.experiment.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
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
  void aPairedDifferenceHasNoneOfTheSpreadThatBothSamplesShare() {
    Sample slow = new Sample(new double[] {11, 21, 31});

    assertThat(slow.minus(new Sample(new double[] {10, 20, 30}))).isEqualTo(new Estimate(1, 0));
  }

  @Test
  void samplesOfDifferentSizesAreTakenAsIndependent() {
    Sample three = new Sample(new double[] {10, 20, 30});
    Estimate difference = three.minus(new Sample(new double[] {4, 6}));

    assertThat(difference.mean()).isEqualTo(15);
    assertThat(difference.ci95())
        .isCloseTo(Math.hypot(4.3027 * 10 / Math.sqrt(3), 12.7062), within(1e-9));
    assertThat(three.minus(new Sample(new double[] {4}))).isEqualTo(Estimate.NONE);
  }

  @Test
  void aSlowSwingIsWorthFewIndependentObservationsAndWidensTheInterval() {
    Sample swing = new Sample(IntStream.range(0, 100).mapToDouble(i -> i / 25 % 2).toArray());
    Sample flicker = swing.map(i -> i % 2);

    assertThat(flicker.independentObservations()).isEqualTo(100);
    assertThat(swing.independentObservations()).isBetween(4.0, 10.0);
    assertThat(swing.inSeries().estimate().ci95()).isGreaterThan(3 * swing.estimate().ci95());
  }

  @Test
  void aTrendIsTheRiseOverTheWholeSeriesUnlessNoiseExplainsIt() {
    Sample rising = new Sample(IntStream.range(0, 100).mapToDouble(i -> 0.03 * i).toArray());

    assertThat(rising.trend()).isCloseTo(3, within(1e-9));
    assertThat(rising.map(i -> 0.03 * i + (i / 5 % 2 == 0 ? 5 : -5)).trend()).isZero();
  }

  @Test
  void equalRatiosHaveAnIntervalOfExactlyZero() {
    List<Integer> requests = List.of(3, 7, 11, 13);

    assertThat(Sample.ofRatio(requests, n -> 0.1 * n, n -> n).inSeries().estimate().ci95())
        .isZero();
  }
}
