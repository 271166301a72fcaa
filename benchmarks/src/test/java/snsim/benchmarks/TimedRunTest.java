package snsim.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TimedRunTest {
  @Test
  void theFollowUpCountsAsSimulatedTimeInBuildsThatHaveOne() {
    String run = "{\"wall_s\": 2, \"simulated_s\": 40, \"events\": 1000";

    assertThat(TimedRun.of(ProcessRunner.json(run + "}")).speed()).isEqualTo(20);
    assertThat(TimedRun.of(ProcessRunner.json(run + ", \"follow_up_s\": 10}")).speed())
        .isEqualTo(25);
  }

  @Test
  void takingAwayAShortRunLeavesOutTheSlowStart() {
    TimedRun rest = new TimedRun(7, 50, 5e6).after(new TimedRun(3, 10, 1e6));

    assertThat(rest.nanosPerEvent()).isEqualTo(1000);
  }
}
