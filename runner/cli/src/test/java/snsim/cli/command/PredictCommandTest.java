package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PredictCommandTest {
  @Test
  void theCommandPrintsEveryPhaseAsTablesOrJson() {
    CommandResult tables = CommandResult.of("predict", "mixed-128");
    assertThat(tables.exitCode()).isZero();
    assertThat(tables.out()).containsPattern("250 +transactions").contains("disk on all nodes");
    assertThat(CommandResult.of("predict", "closed-network", "--json").out())
        .contains("\"response_time_s\": 0.292", "\"join_degree\": null", "\"status\": \"ok\"");
    assertThat(CommandResult.of("predict", "closed-network", "--set", "machine.nodez=2").exitCode())
        .isEqualTo(2);
  }

  @Test
  void aWarningStandsBesideItsFigure() {
    assertThat(CommandResult.of("predict", "hot-locks").out())
        .containsPattern("transfers +[0-9.]+ +! .*lock waits")
        .contains("approximate mean value analysis");
    assertThat(CommandResult.of("predict", "hot-locks", "--json").out())
        .contains("\"cause\": \"lock waits\"", "\"exact\": false");
    assertThat(CommandResult.of("predict", "closed-network").out())
        .contains("exact mean value analysis")
        .doesNotContain("!");
  }
}
