package snsim.kernel.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ModeChoiceTest {
  private static final long TRIAL_NANOS = 10_000_000;
  private static final long PLAYED_NANOS = 20_000_000_000L;

  private final Random noise = new Random(1);

  @Test
  void theFastestModeGetsNearlyAllTheTimeAlsoAfterTheMachineChanges() {
    ModeChoice choice = new ModeChoice(3, TRIAL_NANOS, 0);

    assertThat(shares(choice, 0, 1, 1.3, 1.8)[2]).isGreaterThan(0.9);
    assertThat(shares(choice, 0, 1, 0.3, 0.2)[0]).isGreaterThan(0.9);
    assertThat(shares(choice, 0, 1, 1.5, 0.8)[1]).isGreaterThan(0.75);
  }

  @Test
  void roundsThatVaryByAFifthDoNotHideAModeThatIsAThirdFaster() {
    assertThat(shares(new ModeChoice(2, TRIAL_NANOS, 0), 0.2, 1, 1.33)[1]).isGreaterThan(0.9);
  }

  @Test
  void noOtherModeIsTriedBeforeTheFirstTrialIsDueUnlessAskedFor() {
    ModeChoice choice = new ModeChoice(2, TRIAL_NANOS, 2 * PLAYED_NANOS);

    assertThat(shares(choice, 0, 1, 2)[1]).isZero();
    choice.tryAllSoon();
    assertThat(shares(choice, 0, 1, 2)[1]).isGreaterThan(0.95);
  }

  /** Plays modes of the given speeds, and returns the share of the time that each got. */
  private double[] shares(ModeChoice choice, double spread, double... speeds) {
    double[] shares = new double[speeds.length];
    for (long played = 0; played < PLAYED_NANOS; ) {
      long nanos = choice.roundNanos();
      double speed = speeds[choice.mode()] * (1 + spread * (2 * noise.nextDouble() - 1));
      played += nanos;
      shares[choice.mode()] += (double) nanos / PLAYED_NANOS;
      choice.record((long) (nanos * speed / 100), nanos);
    }
    return shares;
  }
}
