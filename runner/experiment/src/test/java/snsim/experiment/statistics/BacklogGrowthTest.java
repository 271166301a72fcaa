package snsim.experiment.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** With 10,000 arrivals, a random walk strays by about 100. */
class BacklogGrowthTest {
  private static final double[] EVENLY = {0, 2500, 5000, 7500, 10_000};

  @Test
  void growthMustReachBothTheNumberAndTheSquareRoots() {
    BacklogGrowth growth = new BacklogGrowth(new double[] {500, 550, 600, 650, 700}, EVENLY);

    assertThat(growth.exceeds(200, 2)).isTrue();
    assertThat(growth.exceeds(201, 2)).isFalse();
    assertThat(growth.exceeds(200, 2.01)).isFalse();
  }

  @Test
  void aBacklogThatLevelsOffDoesNotGrowSteadily() {
    assertThat(new BacklogGrowth(new double[] {0, 700, 950, 990, 1000}, EVENLY).steady(2, 0.1))
        .isFalse();
  }

  @Test
  void aPauseInOneQuarterShowsOnlyInQuarters() {
    BacklogGrowth growth = new BacklogGrowth(new double[] {0, 400, 400, 700, 1000}, EVENLY);

    assertThat(growth.steady(2, 0.1)).isTrue();
    assertThat(growth.steady(4, 0.1)).isFalse();
  }

  @Test
  void thePartsHaveEqualArrivalsHoweverUnevenlyTheBacklogWasRead() {
    double[] arrived = {0, 10, 20, 30, 5000, 10_000};

    assertThat(new BacklogGrowth(new double[] {0, 1, 2, 3, 500, 1000}, arrived).steady(2, 0.4))
        .isTrue();
  }
}
