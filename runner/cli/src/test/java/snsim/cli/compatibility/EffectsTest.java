package snsim.cli.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import snsim.api.output.SummaryJson;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Summary;

/** For every key there is a scenario whose figures it changes. They are in {@code effects.txt}. */
class EffectsTest {
  private static final Path TRIALS = Path.of("src/test/resources/effects.txt");
  private static final String CHANGE = "> ";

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
      String before = "";
      for (String line : paragraph.lines().toList()) {
        if (!line.startsWith(CHANGE)) {
          scenario.append(line).append('\n');
          before = "";
          continue;
        }
        before = before.isEmpty() ? figures(scenario.toString()) : before;
        if (figures(scenario.toString(), line.substring(CHANGE.length())).equals(before)) {
          idle.add(line);
        }
      }
    }

    assertThat(idle).as("changes without an effect").isEmpty();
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

  private static String figures(String scenario, String... changes) {
    Summary summary = TestStudies.run(scenario, changes);
    assertThat(summary.failures()).flatMap(point -> point.warnings()).isEmpty();
    return SummaryJson.of(summary).toString().replaceAll("\"(fingerprint|label)\": .*", "");
  }
}
