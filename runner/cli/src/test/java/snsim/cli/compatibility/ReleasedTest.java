package snsim.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.cli.command.CommandResult;
import snsim.cli.serve.ServedRun;

/** What was released stays. {@code -Dappend-released} adds what is new to the lists. */
class ReleasedTest {
  private static final Path LISTS = Path.of("src/test/resources/released");
  private static final Path FIXTURE = Path.of("src/test/resources/format-1").toAbsolutePath();
  private static final Path WRITTEN = FIXTURE.resolve("written.conf");

  /** The routes that answer with JSON. A new route is added here. */
  private static final List<String> READINGS =
      List.of(
          "status",
          "scenario",
          "settings",
          "diagnosis",
          "requests",
          "nodes",
          "nodes/0",
          "series",
          "charts",
          "decisions",
          "execution");

  @TempDir private static Path results;
  private static CommandResult run;

  /** Runs the old scenario into a copy of its old folder, which lacks a key as an older one may. */
  @BeforeAll
  static void runTheScenarioOfFormat1() throws IOException {
    String saved = Files.readString(FIXTURE.resolve("results/scenario.conf"));
    assertThat(saved).contains("  checked = false\n");
    String log = FIXTURE.resolve("log.csv").toString().replace("\\", "\\\\");
    Files.writeString(
        results.resolve("scenario.conf"),
        saved.replace("FIXTURE/log.csv", log).replace("  checked = false\n", ""));
    Files.writeString(results.resolve("summary.json"), "{}");
    run = CommandResult.of("run", WRITTEN, "--out", results);
  }

  @Test
  void aScenarioOfFormat1RunsIntoItsOldFolderAndFillsEveryFieldAndColumn() throws IOException {
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(Fields.ofFolder(results)).containsAll(Fields.ofFolder(FIXTURE.resolve("results")));
    assertThat(results.resolve("summary.json")).content().contains("\"format\": 1,");
    assertThat(results.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void noCommandOrFlagIsGoneOrChanged() throws IOException {
    assertKept("commands.txt", Vocabulary.commands());
  }

  @Test
  void noKeyWordPolicyOrBundledFileIsGoneOrChanged() throws IOException {
    assertKept("keys.txt", Vocabulary.keys());
    assertKept("names.txt", Stream.concat(Vocabulary.policies(), Vocabulary.bundledFiles()));
  }

  @Test
  void noResultFieldIsGoneOrChanged(@TempDir Path traced) throws IOException {
    CommandResult.of(
        "run",
        WRITTEN,
        "--out",
        traced,
        "--set",
        "sweep=null",
        "--set",
        "run.fairness=false",
        "--set",
        "run.window=2ms",
        "--trace-period",
        "1s..1.5s");
    SortedSet<String> fields = Fields.ofFolder(results);
    Fields.ofFolder(traced).stream()
        .filter(each -> each.startsWith("decisions.csv") || each.contains("window"))
        .forEach(fields::add);
    Fields.ofJson("predict", CommandResult.of("predict", WRITTEN, "--json").out())
        .forEach(fields::add);
    Fields.ofJson("phold", CommandResult.of("bench", "phold", "--end", 10).out())
        .forEach(fields::add);

    assertKept("results.txt", fields.stream());
  }

  @Test
  void noRouteOrMetricIsGoneOrChanged(@TempDir Path folder) throws IOException {
    Files.copy(FIXTURE.resolve("log.csv"), folder.resolve("log.csv"));
    // With the class "busy", some request is in flight and waits whenever the run is paused.
    String scenario =
        Files.readString(WRITTEN)
            + "sweep = null, run { fairness = false, duration = 1000s }\n"
            + "workload.busy { arrivals.terminals = 6, steps = [{ cpu = 10ms }] }";
    SortedSet<String> routes = new TreeSet<>();
    try (ServedRun served = ServedRun.start(scenario, folder, "--pace", "50")) {
      served.awaitTime(12);
      post(served, "pause", "", routes);
      post(served, "shift", "{\"set\": [\"control.join-policy=min-io\"]}", routes);
      for (String reading : READINGS) {
        Fields.untyped("GET /api/" + reading, served.get("api/" + reading)).forEach(routes::add);
      }
      served
          .tryToGet("metrics")
          .body()
          .lines()
          .filter(line -> line.startsWith("# TYPE "))
          .forEach(line -> routes.add(line.replace("# TYPE", "GET /metrics")));
      assertThat(served.tryToGet("").statusCode()).isEqualTo(200);
      assertThat(served.tryToGet("report.html").body()).doesNotContain("GET takes");
      post(served, "pace", "{\"pace\": 1}", routes);
      post(served, "resume", "", routes);
      post(served, "stop", "", routes);
    }

    assertKept("routes.txt", routes.stream());
  }

  private static void post(ServedRun served, String order, String body, SortedSet<String> routes) {
    JsonNode answer = served.post("api/" + order, body);
    answer.fieldNames().forEachRemaining(field -> routes.add("POST /api/" + order + " " + field));
  }

  private static void assertKept(String name, Stream<String> entries) throws IOException {
    Path list = LISTS.resolve(name);
    List<String> present = entries.toList();
    SortedSet<String> released = new TreeSet<>(Files.readAllLines(list));
    if (System.getProperty("append-released") != null) {
      released.addAll(present);
      Files.write(list, released);
    }
    assertThat(released).isNotEmpty();
    present.forEach(released::remove);
    assertThat(released).as("entries of %s that are gone or changed", list).isEmpty();
  }
}
