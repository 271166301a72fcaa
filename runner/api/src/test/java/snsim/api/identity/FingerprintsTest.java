package snsim.api.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Parameter;
import snsim.experiment.results.Summary;
import snsim.experiment.run.RunWatcher;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;
import snsim.workload.reader.SweepPoint;

/** Any change to the events of an example shows here. */
@Tag("slow")
class FingerprintsTest {
  private static final Path TABLE = Path.of("src/test/resources/fingerprints.txt");

  @Test
  void theStartOfEveryExampleHasItsRecordedFingerprints() throws IOException {
    List<String> rows = ScenarioReader.examples().stream().flatMap(FingerprintsTest::rows).toList();
    if (System.getProperty("update-fingerprints") != null) {
      Files.write(TABLE, rows);
    }

    assertThat(rows)
        .as("if the model was meant to change, rewrite the table as CONTRIBUTING.md says")
        .isNotEmpty()
        .containsExactlyElementsOf(Files.readAllLines(TABLE));
  }

  /** Runs a fortieth of each point, and less of a large sweep's. */
  private static Stream<String> rows(String example) {
    List<SweepPoint> points = Scenarios.example(example).points();
    long nanos = points.get(0).scenario().run().durationNanos() / Math.max(40, 10 * points.size());
    Study study =
        Scenarios.example(
            example,
            "run.warmup=0s",
            "run.duration=" + nanos + "ns",
            "run.replications=1",
            "run.checked=true");
    Summary summary = TestStudies.run(study, 2, RunWatcher.NONE);
    assertThat(summary.failures()).as(example).flatMap(point -> point.warnings()).isEmpty();
    return summary.points().stream()
        .map(
            point ->
                "%s %s %s"
                    .formatted(point.fingerprint(), example, Parameter.label(point.parameters()))
                    .strip());
  }
}
