package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.api.output.OutputFolder;
import snsim.cli.Main;
import snsim.cluster.jvm.Jvm;
import snsim.experiment.TestStudies;
import snsim.workload.reader.Scenarios;

class RunCommandTest {
  @TempDir private Path folder;
  private Path scenario;
  private Path out;

  @BeforeEach
  void writeScenario() throws IOException {
    scenario = Files.writeString(folder.resolve("queue.conf"), TestStudies.QUEUE);
    out = folder.resolve("out");
  }

  @Test
  void aRunPrintsItsTableAndWritesFilesThatRepeatIt() throws IOException {
    CommandResult run =
        CommandResult.of("run", scenario, "--set", "workload.jobs.arrivals.rate=40", "--out", out);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("jobs", "response time (s)", "utilization: cpu", out.toString());
    JsonNode summary = json(out.resolve("summary.json"));
    assertThat(summary.at("/format").asInt()).isEqualTo(1);
    assertThat(summary.at("/points/0/utilization/cpu/mean").asDouble())
        .isCloseTo(0.4, within(0.03));
    assertThat(summary.at("/points/0/classes/jobs/join_degree/mean").isNull()).isTrue();
    JsonNode execution = json(out.resolve("execution.json"));
    assertThat(execution.at("/simulated_s").asDouble()).isEqualTo(105);
    assertThat(
            execution.at("/actors").findValues("messages").stream()
                .mapToLong(JsonNode::asLong)
                .sum())
        .isPositive()
        .isEqualTo(execution.at("/events").asLong());

    byte[] first = Files.readAllBytes(out.resolve("summary.json"));
    assertThat(
            CommandResult.of("run", out.resolve("scenario.conf"), "--partitions", 2, "--out", out)
                .exitCode())
        .isZero();
    assertThat(out.resolve("summary.json")).hasBinaryContent(first);
  }

  @Test
  void anotherScenariosResultsAreReplacedOnlyOnRequest() throws IOException {
    CommandResult.of("run", scenario, "--out", out);
    String first = Files.readString(out.resolve("summary.json"));
    CommandResult refused = CommandResult.of("run", scenario, "--set", "seed=2", "--out", out);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("holds another scenario's results", "--overwrite");
    assertThat(out.resolve("summary.json")).hasContent(first);
    assertThat(
            CommandResult.of("run", scenario, "--set", "seed=2", "--out", out, "--overwrite")
                .exitCode())
        .isZero();
    assertThat(Files.readString(out.resolve("summary.json"))).isNotEqualTo(first);
  }

  @Test
  void aFolderInUseIsRefusedAndTheDefaultOneStepsAside() {
    try (OutputFolder held = OutputFolder.claim(out, Scenarios.study(TestStudies.QUEUE), false)) {
      assertThat(CommandResult.of("run", scenario, "--out", held.path()).err())
          .contains("another run is writing");
      assertThat(OutputFolder.firstFree(folder, "out", Scenarios.study(TestStudies.QUEUE)))
          .isEqualTo(out);
      assertThat(
              OutputFolder.firstFree(folder, "out", Scenarios.study(TestStudies.QUEUE, "seed=2")))
          .hasFileName("out-2");
    }
  }

  @Test
  void allMistakesAreListedWithTheirLinesAndNothingIsWritten() throws IOException {
    Files.writeString(scenario, TestStudies.QUEUE + "machine.nodez = 3\nrun.replications = many\n");
    CommandResult run = CommandResult.of("run", scenario, "--out", out);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains("queue.conf:4", "nodez", "queue.conf:5")
        .doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
    assertThat(out).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "run, FILE",
    "run joins-80 --jobs 0, --jobs",
    "run joins-80 --partitions x, --partitions",
    "rnu, run",
    "check joins-8, joins-80",
    "check joins-80 --plugins none.jar, none.jar",
    "bench, phold",
    "bench phold --end NaN, --end"
  })
  void aBadCommandLineExitsWith2AndNamesTheCause(String command, String cause) {
    CommandResult run = CommandResult.of((Object[]) command.split(" "));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(cause).doesNotContain("Exception", "\tat ");
  }

  @Test
  void aFileWhereTheFolderShouldBeIsRefusedBeforeAnythingRuns() {
    CommandResult run = CommandResult.of("run", scenario, "--out", scenario);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("is not a folder");
  }

  @Test
  void theTablesAreTidyAndNamesStayText() throws IOException {
    String name = "=1+2,\"x\"";
    Files.writeString(
        scenario,
        TestStudies.QUEUE.replace("workload.jobs", "workload.\"=1+2,\\\"x\\\"\"")
            + "sweep { seed = [-1, 2], \"machine.nodes\" = [3] }");
    assertThat(CommandResult.of("run", scenario, "--out", out).exitCode()).isZero();
    assertThat(csv("summary.csv"))
        .extracting(row -> row.get("seed") + " " + row.get("class") + " " + row.get("join_degree"))
        .containsExactly("-1 '" + name + " ", "2 '" + name + " ");
    assertThat(csv("nodes.csv")).hasSize(2 * 3).allMatch(CSVRecord::isConsistent);
    assertThat(csv("timeseries.csv")).hasSize(2 * 105).allMatch(CSVRecord::isConsistent);
  }

  @Test
  void checkPreviewsThePointsWithoutLoadingTheHeavyLibraries()
      throws IOException, InterruptedException {
    Process check =
        Jvm.shipped(
                List.of("-verbose:class"),
                Main.class,
                "check",
                "joins-80",
                "--set",
                "sweep.seed=[7,8]",
                "--set",
                "run.replications=3")
            .start();
    String output = new String(check.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(check.waitFor()).isZero();
    assertThat(output.lines().filter(line -> !line.startsWith("[")))
        .anyMatch(line -> line.contains("2 points, 6 runs"));
    assertThat(
            output.lines().filter(line -> line.matches(".*(pekko|logback|jackson).*")).findFirst())
        .isEmpty();
  }

  @Test
  void pholdHandlesOneEventEveryTwoTimeUnits() throws IOException {
    CommandResult bench =
        CommandResult.of(
            "bench",
            "phold",
            "--processes",
            16,
            "--events-each",
            4,
            "--end",
            2000,
            "--partitions",
            2);
    assertThat(new ObjectMapper().readTree(bench.out()).get("events").asDouble())
        .isCloseTo(16 * 4 * 2000 / 2.0, withinPercentage(1));
  }

  private static JsonNode json(Path file) throws IOException {
    return new ObjectMapper().readTree(file.toFile());
  }

  private List<CSVRecord> csv(String name) throws IOException {
    return CSVFormat.RFC4180
        .builder()
        .setHeader()
        .get()
        .parse(new StringReader(Files.readString(out.resolve(name))))
        .getRecords();
  }

  @Test
  void aClassIsLeftOutOfTheTablesOfPhasesInWhichItHasNoLoad() throws IOException {
    String added = "workload.late { arrivals.rate = 5, steps = [{ delay = 1ms }] }";
    String shifts =
        "shifts=[{ at = 30s, set.machine.cpu.speed = 2 }, { at = 60s, set { " + added + " } }]";
    String printed = CommandResult.of("run", scenario, "--set", shifts, "--out", out).out();

    assertThat(printed.substring(printed.indexOf("Phase 0"), printed.indexOf("Phase 2")))
        .doesNotContain("late");
    assertThat(printed.substring(printed.indexOf("Phase 2")))
        .contains("late")
        .doesNotContain("no requests");
    String report = Files.readString(out.resolve("report.html"));
    int settling = report.indexOf("After the shifts</h2>");
    assertThat(report.substring(settling, report.indexOf("</table>", settling)))
        .containsOnlyOnce(">late<");
  }
}
