package snsim.workload.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import snsim.workload.input.BadInputException;
import snsim.workload.reader.Scenarios;

class WindowRuleTest {
  @Test
  void aWindowIsAPositiveTimeWithinTheDuration() {
    refuses("run.window=0s", "more than 0");
    refuses("run.window=-1ms", "-1ms");
    refuses("run.window=2", "time");
    refuses("run.window=61s", "at most the duration of 60s");
  }

  @Test
  void aWindowHoldsOneSearchForDeadlocksAtMost() {
    refuses("run.window=201ms", "control.deadlock-interval of 200ms");
    assertThatCode(() -> Scenarios.example("hot-locks", "run.window=200ms"))
        .doesNotThrowAnyException();
    assertThatCode(() -> Scenarios.example("closed-network", "run.window=2s"))
        .doesNotThrowAnyException();
  }

  @Test
  void aWindowCannotBeShifted() {
    refuses("shifts=[{ at = 10s, set.run.window = 2ms }]", "shift");
  }

  private static void refuses(String set, String cause) {
    assertThatThrownBy(() -> Scenarios.example("hot-locks", set))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("run.window", cause);
  }
}
