package snsim.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import snsim.kernel.Time;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

/** Ten requests complete in each slice, with a response time that the test gives for its end. */
class MeasuredPeriodTest {
  /** Batches of five seconds take turns at 0.9 s and 1.1 s. */
  private static final DoubleUnaryOperator WAVERING =
      time -> Math.ceil(time / 5) % 2 == 0 ? 0.9 : 1.1;

  private final ScriptedMachine machine = new ScriptedMachine(1);

  @Test
  void aGivenWarmupIsFollowedByAHundredEqualSlices() {
    MeasuredPeriod period = run("warmup = 10s, duration = 200s", time -> 1);

    assertThat(seconds(period)).containsExactly(10, 210);
    assertThat(machine.history.between(period.startNanos(), period.endNanos()))
        .extracting(CumulativeTotals::timeNanos)
        .isEqualTo(
            IntStream.rangeClosed(0, 100).mapToObj(i -> (10 + 2L * i) * Time.SECOND).toList());
  }

  @Test
  void anAutomaticWarmupEndsWithTheTransientAndAWholeDurationFollows() {
    MeasuredPeriod period = run("warmup = auto, duration = 100s", time -> time <= 20 ? 9 : 1);

    assertThat(seconds(period)).containsExactly(20, 120);
    assertThat(period.settled()).isTrue();
  }

  @Test
  void aTransientOfOverHalfTheRunIsLookedForAgainAfterAnotherDuration() {
    MeasuredPeriod period = run("warmup = auto, duration = 100s", time -> time <= 70 ? 9 : 1);

    // At 200 s the transient is known to have ended at 70 s, and the last duration is measured.
    assertThat(seconds(period)).containsExactly(100, 200);
    assertThat(period.settled()).isTrue();
  }

  @Test
  void aDriftThatNeverEndsIsGivenUpOnAfterFourDurations() {
    MeasuredPeriod period = run("warmup = auto, duration = 100s", time -> time);

    // MSER keeps the last five batches of five seconds.
    assertThat(seconds(period)).containsExactly(400 - 25, 400 - 25 + 100);
    assertThat(period.settled()).isFalse();
  }

  @Test
  void thePeriodDoublesUntilItsIntervalIsNarrowEnough() {
    // Twenty batches of 1 +- 0.1 give 2.093 * 0.1 / sqrt(19) = 4.8%. Twice as long, they all agree.
    assertThat(seconds(run("warmup = 0s, duration = 100s, precision = 4.7%", WAVERING)))
        .containsExactly(0, 200);
  }

  @Test
  void aPeriodThatIsPreciseEnoughEndsAsPlanned() {
    assertThat(seconds(run("warmup = 0s, duration = 100s, precision = 4.9%", WAVERING)))
        .containsExactly(0, 100);
  }

  @Test
  void thePeriodGrowsNoFurtherThanItsLimit() {
    MeasuredPeriod period =
        run("warmup = 0s, duration = 100s, precision = 1%, max-duration = 300s", time -> time);

    assertThat(seconds(period)).containsExactly(0, 300);
  }

  private MeasuredPeriod run(String settings, DoubleUnaryOperator responseSeconds) {
    Study study =
        Scenarios.study(
            "workload.jobs { arrivals.rate = 1, steps = [{ cpu = 1ms }] }, run {" + settings + "}");
    MeasuredPeriod period =
        new MeasuredPeriod(study.points().get(0).scenario().run(), machine.history);
    long now = 0;
    while (now < period.endNanos()) {
      now = period.nextEdge(now);
      machine
          .complete(10, responseSeconds.applyAsDouble(Time.seconds(now)))
          .endSliceAt(Time.seconds(now));
      if (now == period.endNanos()) {
        period.reachedEnd();
      }
    }
    return period;
  }

  private static double[] seconds(MeasuredPeriod period) {
    return new double[] {Time.seconds(period.startNanos()), Time.seconds(period.endNanos())};
  }
}
