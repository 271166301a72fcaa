package snsim.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.cli.command.CommandResult;

/** Replays a results folder of the first release, with a plug-in that was compiled against it. */
class OlderPluginTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1/plugin");
  private static final Path JAR = FIXTURE.resolve("older-plugin.jar");

  @TempDir private static Path saved;
  @TempDir private static Path replayed;

  @BeforeAll
  static void replayIntoTheSavedFolder() throws IOException {
    unzipInto(saved);
    unzipInto(replayed);
    for (String file : filesIn(replayed)) {
      if (!file.equals("scenario.conf")) {
        Files.writeString(replayed.resolve(file), "");
      }
    }
    CommandResult run =
        CommandResult.of(
            "run", replayed.resolve("scenario.conf"), "--plugins", JAR, "--out", replayed);
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  @Test
  void theReplayWritesEveryFileFieldAndColumnAgain() throws IOException {
    assertThat(filesIn(saved))
        .contains("summary.json", "report.html")
        .allSatisfy(file -> assertThat(replayed.resolve(file)).isNotEmptyFile());
    assertThat(Fields.ofFolder(replayed)).containsAll(Fields.ofFolder(saved));
  }

  /** A later release may order events differently, so the figures need not be the same bytes. */
  @ParameterizedTest
  @ValueSource(strings = {"", "/phases/0", "/phases/1"})
  void theFiguresAgreeWithTheSavedOnesWithinTheirIntervals(String period) throws IOException {
    for (String figure :
        List.of(
            "/classes/updates/response_time_s",
            "/classes/updates/throughput_per_s",
            "/classes/reports/response_time_s",
            "/classes/reports/throughput_per_s",
            "/utilization/cpu",
            "/utilization/disk")) {
      JsonNode before = point(saved).at(period + figure);
      JsonNode now = point(replayed).at(period + figure);
      double margin = before.get("ci95").asDouble() + now.get("ci95").asDouble();

      assertThat(now.get("mean").asDouble())
          .as(figure)
          .isCloseTo(before.get("mean").asDouble(), within(margin));
    }
  }

  @Test
  void thePluginsPoliciesDecideWithTheSavedSettings() throws IOException {
    JsonNode reports = point(replayed).at("/classes/reports");

    assertThat(reports.at("/join_degree/mean").asDouble()).isEqualTo(3);
    assertThat(reports.at("/time_spent_s/admission").asDouble()).isCloseTo(0.25, within(0.005));
  }

  @Test
  void thePluginsPoliciesAreListed() {
    assertThat(CommandResult.of("policies", "--plugins", JAR).out())
        .contains("older-join", "older-memory", "older-admission", "older-placement");
  }

  private static JsonNode point(Path folder) throws IOException {
    return new ObjectMapper().readTree(folder.resolve("summary.json").toFile()).at("/points/0");
  }

  private static void unzipInto(Path folder) throws IOException {
    try (FileSystem zip = FileSystems.newFileSystem(FIXTURE.resolve("results.zip"))) {
      for (String file : filesIn(zip.getPath("/"))) {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.copy(zip.getPath(file), folder.resolve(file));
      }
    }
  }

  private static List<String> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .toList();
    }
  }
}
