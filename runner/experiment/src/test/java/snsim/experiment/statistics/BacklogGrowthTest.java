package snsim.experiment.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** With 10,000 arrivals, a random walk strays by about 100. */
class BacklogGrowthTest {
  @Test
  void growthIsLikelyFromTwiceWhatARandomWalkStrays() {
    assertThat(steadily(196, 10_000).likely()).isFalse();
    assertThat(steadily(200, 10_000).likely()).isTrue();
  }

  @Test
  void growthIsCertainFromSixTimesWhatARandomWalkStrays() {
    assertThat(steadily(596, 10_000).certain()).isFalse();
    assertThat(steadily(600, 10_000).certain()).isTrue();
  }

  @Test
  void fewerThanThirtyRequestsAreNoGrowthHoweverFewArrived() {
    assertThat(steadily(28, 36).likely()).isFalse();
    assertThat(steadily(32, 36).likely()).isTrue();
  }

  @Test
  void aBacklogThatLevelsOffIsNotGrowing() {
    assertThat(new BacklogGrowth(new double[] {0, 700, 950, 990, 1000}, 10_000).likely()).isFalse();
  }

  @Test
  void aPauseInOneQuarterLeavesGrowthLikelyButNotCertain() {
    BacklogGrowth growth = new BacklogGrowth(new double[] {0, 400, 400, 700, 1000}, 10_000);

    assertThat(growth.likely()).isTrue();
    assertThat(growth.certain()).isFalse();
  }

  private static BacklogGrowth steadily(double growth, double arrivals) {
    double[] backlog = IntStream.rangeClosed(0, 4).mapToDouble(i -> 500 + growth * i / 4).toArray();
    return new BacklogGrowth(backlog, arrivals);
  }
}
