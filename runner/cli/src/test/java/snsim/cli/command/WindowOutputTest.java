package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the commands say of {@code run.window}. */
class WindowOutputTest {
  @TempDir private Path folder;
  private String scenario = "";

  /** A message leaves in every window. The first is held for 9 ms, and the others for 8 ms. */
  @BeforeEach
  void writeScenario() throws IOException {
    String text =
        """
        run { warmup = 0s, duration = 1s, window = 10ms }
        machine { nodes = 2, network.latency = 1ms, groups.home { from = 0, to = 1 } }
        workload.jobs {
          arrivals { terminals = 1, think-time = 0s, nodes = home }
          steps = [
            { node = 1, delay = 1ms, distribution = constant }
            { node = 0, delay = 1ms, distribution = constant }
          ]
        }
        """;
    scenario = Files.writeString(folder.resolve("jobs.conf"), text).toString();
  }

  @Test
  void checkSaysHowLongAMessageCanBeHeld() {
    assertThat(CommandResult.of("check", scenario).out())
        .contains("windows of 0.01 s, which delay a message between nodes by up to 0.009 s");
    assertThat(CommandResult.of("check", scenario, "--set=run.window=1ms").out())
        .contains("which change nothing");
  }

  @Test
  void aRunSaysHowManyMessagesWereDelayedAndByHowMuch() {
    CommandResult result = CommandResult.of("run", scenario, "--out=" + folder.resolve("out"));

    assertThat(result.out())
        .contains("delayed 100 of 100 messages between nodes, by 0.00801 s on average and 0.009 s");
    assertThat(result.err()).contains("warning: jobs: run.window = 10ms");
    assertThat(folder.resolve("out/summary.json")).content().contains("\"delayed\": 100");
  }

  @Test
  void theSummaryOfAnExactRunDoesNotMentionWindows() {
    CommandResult.of("run", scenario, "--set=run.window=null", "--out=" + folder.resolve("out"));

    assertThat(folder.resolve("out/summary.json")).content().doesNotContain("window");
  }

  @Test
  void theReportOfASweepWarnsAtItsTop() {
    CommandResult.of(
        "run",
        scenario,
        "--set=sweep.\"run.window\"=[null, 10ms]",
        "--out=" + folder.resolve("out"));

    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("run.window may have raised response times at 1 of 2 points");
  }
}
