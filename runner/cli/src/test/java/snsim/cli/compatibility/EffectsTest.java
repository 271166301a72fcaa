package snsim.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.api.output.SummaryJson;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Summary;

/** For every key there is a scenario whose figures it changes. They are in {@code effects.txt}. */
@Tag("slow")
class EffectsTest {
  private static final Path TRIALS = Path.of("src/test/resources/effects.txt");
  private static final String CHANGE = "> ";

  /** The fingerprint moves with any event, and the texts may merely repeat a setting. */
  private static final Set<String> NOT_FIGURES = Set.of("fingerprint", "label", "warnings");

  /** These only check, refuse or are shown beside the figures. */
  private static final Set<String> INERT =
      Set.of(
          "run.checked",
          "machine.disks.capacity",
          "workload.NAME.measured-time",
          "workload.NAME.arrivals.trace.measured-column");

  /** A group's CPUs and disks are the machine's records again, so one key of each is tried. */
  private static final Pattern INHERITED =
      Pattern.compile("machine\\.groups\\.NAME\\.(cpu|disks)\\.(?!count).*");

  @Test
  void everyKeyIsTried() throws IOException {
    List<String> tried =
        Files.readAllLines(TRIALS).stream()
            .filter(line -> line.startsWith(CHANGE))
            .map(line -> line.substring(CHANGE.length(), line.indexOf('=')).strip())
            .toList();

    assertThat(ScenarioKeys.all().entrySet())
        .filteredOn(each -> !each.getValue().type().isInterface())
        .map(each -> each.getKey())
        .filteredOn(key -> !INERT.contains(key) && !INHERITED.matcher(key).matches())
        .filteredOn(key -> tried.stream().noneMatch(patternOf(key).asMatchPredicate()))
        .as("keys that %s lacks", TRIALS)
        .isEmpty();
  }

  @Test
  void everyChangeMovesAFigure() throws IOException {
    List<String> idle = new ArrayList<>();
    for (String paragraph : Files.readString(TRIALS).split("\n\n", -1)) {
      StringBuilder scenario = new StringBuilder();
      JsonNode before = null;
      for (String line : paragraph.lines().toList()) {
        if (!line.startsWith(CHANGE)) {
          scenario.append(line).append('\n');
          before = null;
          continue;
        }
        before = before == null ? figures(scenario.toString()) : before;
        if (figures(scenario.toString(), line.substring(CHANGE.length())).equals(before)) {
          idle.add(line);
        }
      }
    }

    assertThat(idle).as("changes without an effect").isEmpty();
  }

  @Test
  void aChangeThatMovesOnlyTheFingerprintMovesNoFigure() throws IOException {
    // On an idle machine with free messages, load reports are events with no other effect.
    String scenario =
        """
        run { warmup = 0s, duration = 1s }
        costs { send-message = 0, receive-message = 0 }
        database.r.tuples = 100
        workload.c { arrivals.rate = 0.0001, transaction.relation = r }
        """;
    String often = "control.report-interval = 100ms";
    String seldom = "control.report-interval = 200ms";

    assertThat(TestStudies.point(scenario, often).fingerprint())
        .isNotEqualTo(TestStudies.point(scenario, seldom).fingerprint());
    assertThat(figures(scenario, often)).isEqualTo(figures(scenario, seldom));
  }

  /** An operator's key may stand at any depth, and a list may be set whole. */
  private static Pattern patternOf(String key) {
    String path =
        key.replaceFirst("\\.N$", "")
            .replace(".", "\\.")
            .replace("NAME", "[^.]+")
            .replace("N", "\\d+");
    return Pattern.compile("(workload\\..*\\.)?" + path);
  }

  private static JsonNode figures(String scenario, String... changes) throws IOException {
    Summary summary = TestStudies.run(scenario, changes);
    assertThat(summary.failures()).flatMap(point -> point.warnings()).isEmpty();
    JsonNode json = new ObjectMapper().readTree(SummaryJson.of(summary).toString());
    removeNonFigures(json);
    return json;
  }

  private static void removeNonFigures(JsonNode json) {
    if (json instanceof ObjectNode object) {
      object.remove(NOT_FIGURES);
    }
    json.forEach(EffectsTest::removeNonFigures);
  }
}
