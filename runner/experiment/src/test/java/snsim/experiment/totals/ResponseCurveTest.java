package snsim.experiment.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Time;
import snsim.kernel.random.RandomStream;

/** Settling times of made-up response times, which vary by a tenth around a curve. */
class ResponseCurveTest {
  private static OptionalDouble settling(DoubleUnaryOperator millisAt) {
    ResponseCurve curve = new ResponseCurve(100 * Time.SECOND);
    RandomStream random = new RandomStream(1);
    for (long at = 0; at < 100 * Time.SECOND; at += 5 * Time.MILLISECOND) {
      double millis = millisAt.applyAsDouble(Time.seconds(at)) * (0.9 + 0.2 * random.nextDouble());
      curve.add(at, Math.round(millis * Time.MILLISECOND));
    }
    return curve.upTo(100 * Time.SECOND).settlingSeconds();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 10, 47, 52, 56, 63, 70})
  void aStepSettlesWhenItEnds(double end) {
    assertThat(settling(t -> t < end ? 50 : 10).orElseThrow())
        .isCloseTo(end, withinPercentage(3.2));
    assertThat(settling(t -> t < end ? 5 : 10).orElseThrow()).isCloseTo(end, withinPercentage(3.2));
  }

  @ParameterizedTest
  @ValueSource(doubles = {78, 84, 92})
  void aStepThatEndsInTheLastQuarterHasNotShownItsLevel(double end) {
    assertThat(settling(t -> t < end ? 50 : 10)).isEmpty();
  }

  @Test
  void anExponentialApproachSettlesWhereItIsWithinATenth() {
    assertThat(settling(t -> 10 + 90 * Math.exp(-t / 4)).orElseThrow())
        .isCloseTo(4 * Math.log(90), withinPercentage(3.2));
  }

  @Test
  void anOvershootCountsUntilItHasPassed() {
    assertThat(settling(t -> t < 10 ? 40 : t < 20 ? 5 : 10).orElseThrow())
        .isCloseTo(20, withinPercentage(3.2));
  }

  @Test
  void aQueueThatBuildsUpAndThenWandersHasNotSettled() {
    assertThat(settling(t -> t < 40 ? 1 + t / 4 : 100 + 30 * Math.cos((t - 75) / 8))).isEmpty();
  }

  @Test
  void aSlowDriftNeverSettles() {
    assertThat(settling(t -> 100 - 0.3 * t)).isEmpty();
    assertThat(settling(t -> 10 + Math.max(0, t - 60))).isEmpty();
  }
}
