package snsim.experiment.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import snsim.experiment.totals.CumulativeTotals;
import snsim.experiment.totals.ScriptedMachine;
import snsim.kernel.Time;

/** Ten requests complete in each slice, with a response time that the test gives for its end. */
class MeasuredPeriodTest {
  /** Batches of five seconds take turns at 0.9 s and 1.1 s. */
  private static final DoubleUnaryOperator WAVERING =
      time -> Math.ceil(time / 5) % 2 == 0 ? 0.9 : 1.1;

  private ScriptedMachine machine;
  private long events;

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
  }

  @Test
  void aTransientOfOverHalfTheRunIsLookedForAgainAfterAnotherDuration() {
    MeasuredPeriod period = run("warmup = auto, duration = 100s", time -> time <= 70 ? 9 : 1);

    // At 200 s the transient is known to have ended at 70 s, and the last duration is measured.
    assertThat(seconds(period)).containsExactly(100, 200);
  }

  @Test
  void aCheapRunWaitsOutADriftOfManyDurations() {
    MeasuredPeriod period = run("warmup = auto, duration = 100s", time -> Math.min(time, 3000));

    assertThat(seconds(period)[0]).isBetween(2900.0, 1.5 * 3100);
    assertThat(seconds(period)[1] - seconds(period)[0]).isEqualTo(100);
  }

  @Test
  void aCostlyRunGivesUpOnADriftAfterFourDurations() {
    events = 20_000_000;

    // MSER ends its search at 375 s. That period drifts, so two more durations are left out.
    assertThat(seconds(run("warmup = auto, duration = 100s", time -> time)))
        .containsExactly(675, 775);
  }

  @Test
  void thePeriodDoublesUntilItsIntervalIsNarrowEnough() {
    // Twenty batches of 1 +- 0.1 give at least 2.093 * 0.1 / sqrt(19) = 4.8%. Twice as long, they
    // all agree.
    assertThat(seconds(run("warmup = 0s, duration = 100s, precision = 4.7%", WAVERING)))
        .containsExactly(0, 200);
  }

  @Test
  void aPeriodThatIsPreciseEnoughEndsAsPlanned() {
    // The allowance for skew doubles those 4.8%, since half of the requests take the least time.
    assertThat(seconds(run("warmup = 0s, duration = 100s, precision = 10%", WAVERING)))
        .containsExactly(0, 100);
  }

  @Test
  void thePeriodGrowsNoFurtherThanItsLimit() {
    MeasuredPeriod period =
        run("warmup = 0s, duration = 100s, precision = 1%, max-duration = 300s", time -> time);

    assertThat(seconds(period)).containsExactly(0, 300);
  }

  private MeasuredPeriod run(String settings, DoubleUnaryOperator responseSeconds) {
    machine = new ScriptedMachine(1, "run {" + settings + "}");
    MeasuredPeriod period = new MeasuredPeriod(machine.scenario, machine.history);
    long now = 0;
    while (now < period.endNanos()) {
      now = period.nextEdge(now);
      machine
          .complete(10, responseSeconds.applyAsDouble(Time.seconds(now)))
          .endSliceAt(Time.seconds(now));
      if (now == period.endNanos()) {
        period.reachedEnd(events);
      }
    }
    return period;
  }

  private static double[] seconds(MeasuredPeriod period) {
    return new double[] {Time.seconds(period.startNanos()), Time.seconds(period.endNanos())};
  }
}
