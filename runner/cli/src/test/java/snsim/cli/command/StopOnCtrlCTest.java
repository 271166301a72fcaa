package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.api.output.OutputFolder;
import snsim.cli.Main;
import snsim.cluster.jvm.Jvm;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Study;

@Tag("slow")
@EnabledOnOs(OS.LINUX)
class StopOnCtrlCTest {
  private static final String ENDLESS =
      """
      run { warmup = 0s, duration = 1000d }
      workload.jobs { arrivals.rate = 50, steps = [{ cpu = 10ms }] }
      """;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"--local-workers=1", "--serve=0 --pace=5"})
  void ctrlCKeepsResultsThatReplayAndThatTheSameCommandMayReplace(String options)
      throws IOException, InterruptedException {
    Path scenario = Files.writeString(folder.resolve("endless.conf"), ENDLESS);
    Path out = folder.resolve("out");
    ProcessBuilder command = Jvm.shipped(List.of(), Main.class, "run", scenario, "--out", out);
    command.command().addAll(List.of(options.split(" ", -1)));
    // As at a terminal: the signal is not ignored, and it goes to a process group of the run's own.
    command.command().addAll(0, List.of("setsid", "env", "--default-signal=INT"));

    try (Jvm run = new Jvm(command)) {
      Jvm.await(() -> run.output().contains("s simulated"), run::output);
      new ProcessBuilder("bash", "-c", "kill -INT -- -" + run.handle().pid()).start().waitFor();

      assertThat(run.exitCode()).as(run.output()).isEqualTo(130);
      assertThat(run.output()).contains("response time", "Results are in");
    }

    Path again = folder.resolve("again");
    assertThat(out.resolve("scenario.conf")).content().contains("stop-at");
    assertThat(CommandResult.of("run", out.resolve("scenario.conf"), "--out", again).exitCode())
        .isZero();
    assertThat(again.resolve("summary.json")).hasSameBinaryContentAs(out.resolve("summary.json"));

    Study original = new ScenarioReader().read(scenario.toString(), List.of());
    assertThat(OutputFolder.firstFree(folder, "out", original)).isEqualTo(out);
    OutputFolder.claim(out, original, false).close();
    assertThat(out.resolve("summary.json")).doesNotExist();
  }
}
