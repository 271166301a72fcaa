package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import snsim.api.output.OutputFolder;
import snsim.cli.Main;
import snsim.cluster.jvm.Jvm;
import snsim.experiment.Experiment;
import snsim.experiment.StudyOutcome;
import snsim.experiment.TestStudies;
import snsim.experiment.run.LocalExecutor;
import snsim.experiment.run.RunExecutor;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.engine.SimulationFailure;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

@Tag("slow")
class ResumeTest {
  private static final String SWEEP =
      TestStudies.QUEUE
          + """
      run { duration = 400s, replications = 3 }
      sweep { "machine.cpu.discipline" = [fcfs, round-robin], seed = [1, 2, 3, 4] }
      """;

  @TempDir private static Path sources;
  private static Path scenario;
  private static Path unbroken;

  @TempDir private Path out;

  @BeforeAll
  static void runUnbroken() throws IOException {
    scenario = Files.writeString(sources.resolve("sweep.conf"), SWEEP);
    unbroken = sources.resolve("unbroken");
    assertThat(CommandResult.of("run", scenario, "--out", unbroken).exitCode()).isZero();
  }

  @Test
  @Timeout(120)
  @DisabledOnOs(OS.WINDOWS)
  void afterAKillAndThenCtrlCTheSameCommandGivesTheBytesOfAnUnbrokenSweep()
      throws IOException, InterruptedException {
    Process killed = startAndSave(2);
    killed.destroyForcibly().waitFor();
    Process interrupted = startAndSave(saved().size() + 1);
    // A shell starts background jobs with SIGINT ignored; SIGTERM takes the same way out.
    interrupted.toHandle().destroy();
    assertThat(new String(interrupted.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
        .contains("The same command resumes");
    interrupted.waitFor();
    assertThat(out.resolve("summary.json")).doesNotExist();
    List<Path> saved = saved();
    Files.write(saved.get(0), Arrays.copyOf(Files.readAllBytes(saved.get(0)), 100));

    assertResumes(saved.size() - 1);
  }

  @Test
  void afterAFailureToWriteTheSameCommandRepeatsNoRun() throws IOException {
    Path obstacle = Files.createDirectories(out.resolve("nodes.csv/obstacle"));
    Files.copy(unbroken.resolve("scenario.conf"), out.resolve("scenario.conf"));
    CommandResult failed = CommandResult.of("run", scenario, "--out", out);
    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.err()).contains("cannot write", "nodes.csv").doesNotContain("\tat ");
    Files.delete(obstacle);
    Files.delete(obstacle.getParent());

    assertResumes(2 * 4 * 3);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aFullDiskGivesOneMessageAndTheTableAndKeepsEveryRun() throws IOException {
    String draft = ".summary.json." + Thread.currentThread().getId() + ".part";
    Files.createSymbolicLink(out.resolve(draft), Path.of("/dev/full"));

    CommandResult failed = CommandResult.of("run", scenario, "--out", out);

    assertThat(failed.exitCode()).isEqualTo(1);
    assertThat(failed.out()).contains("response time");
    assertThat(failed.err().lines().filter(line -> !line.matches("warning: .*|.* simulated.*")))
        .singleElement()
        .asString()
        .startsWith("error: cannot write " + out.resolve("summary.json") + ": ");
    assertThat(out.resolve("summary.json")).doesNotExist();
    assertResumes(2 * 4 * 3);
  }

  @Test
  void oneFailingPointDoesNotCostTheOthers() throws IOException {
    Study study = Scenarios.study(SWEEP);
    RunWatcher saboteur =
        run -> {
          if (run.plan().scenario().seed() == 2) {
            throw new SimulationFailure("node 0 broke", null);
          }
        };
    try (OutputFolder folder = OutputFolder.claim(out, study, false);
        RunExecutor executor =
            new LocalExecutor(2, TestStudies.SIMULATIONS, TestStudies.POLICIES, saboteur)) {
      StudyOutcome outcome =
          new Experiment(study, executor, folder.store(study, TestStudies.POLICIES)).run();
      folder.write(study, outcome, TestStudies.POLICIES);
      assertThat(outcome.summary().failures())
          .hasSize(2)
          .allMatch(point -> point.warnings().equals(List.of("node 0 broke")));
    }
    assertThat(Files.readString(out.resolve("summary.json")))
        .contains("\"status\": \"failed\"", "\"status\": \"ok\"");

    assertResumes(2 * 3 * 3);
  }

  private void assertResumes(int savedRuns) throws IOException {
    assertThat(CommandResult.of("run", scenario, "--out", out).exitCode()).isZero();
    assertThat(
            new ObjectMapper()
                .readTree(out.resolve("execution.json").toFile())
                .get("resumed_runs")
                .asInt())
        .isEqualTo(savedRuns);
    for (String name :
        List.of(
            "summary.json",
            "summary.csv",
            "phases.csv",
            "nodes.csv",
            "timeseries.csv",
            "report.html")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(unbroken.resolve(name));
    }
    assertThat(out.resolve(".runs")).doesNotExist();
  }

  private Process startAndSave(int runs) throws IOException, InterruptedException {
    Process process =
        Jvm.shipped(List.of("-Xmx128m"), Main.class, "run", scenario, "--jobs", 1, "--out", out)
            .start();
    while (process.isAlive() && saved().size() < runs) {
      Thread.sleep(2);
    }
    return process;
  }

  private List<Path> saved() {
    File[] files =
        out.resolve(".runs").toFile().listFiles((folder, name) -> name.endsWith(".json.gz"));
    return files == null ? List.of() : Arrays.stream(files).map(File::toPath).toList();
  }
}
