package snsim.workload.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.kernel.Time;
import snsim.workload.reader.ScenarioReader;
import snsim.workload.reader.Study;
import snsim.workload.scenario.RunSettings;

/** How a scenario's logs lie on the run's clock, and how long the run then is. */
class TraceLibraryTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      2025-01-06 08:00     | 2025-01-06 09:00       | seed=1                                          | 0  | 3600
      2025-01-06 08:00 EST | 2025-01-06 13:59 CET   | seed=1                                          | 60 | 0
      1736150400s          | 2025-01-06T08:00:05Z   | seed=1                                          | 0  | 5
      2025-01-06 08:00 CST | 2025-01-06 08:01 CST   | seed=1                                          | 0  | 60
      30s                  | 2025-01-06 09:00       | seed=1                                          | 30 | 0
      -5s                  | 1s                     | seed=1                                          | 0  | 6
      2025-01-06 08:00Z    | 2025-01-06 09:01       | workload.b.arrivals.trace.time-zone=Europe/Oslo | 0  | 60
      2025-01-06 08:00     | 2025-01-06 09:00       | workload.b.arrivals.trace.time-scale=0.5        | 0  | 1800
      2025-01-06 08:00     | 2025-01-07 08:00:07    | workload.b.arrivals.trace.from=1d               | 0  | 7
      """)
  void allLogsCountFromOneOrigin(String a, String b, String set, long aSeconds, long bSeconds)
      throws IOException {
    Study study = read(a, b, set);

    assertThat(study.traces().replays(study.points().get(0).scenario()).values())
        .map(replay -> replay.arrivalNanos(0))
        .containsExactly(aSeconds * Time.SECOND, bSeconds * Time.SECOND);
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void logsThatMayNotLieAsMeantAreWarnedOfOrRefused() throws IOException {
    assertThat(read("2025-01-06 08:00", "2025-01-06 09:00Z").warnings())
        .singleElement()
        .asString()
        .contains("a.csv have no zone", "set time-zone");
    assertThat(read("2025-01-06 08:00", "2025-01-07 08:00").warnings())
        .singleElement()
        .asString()
        .contains("the class b starts at 86400s");
    assertThatThrownBy(() -> read("2025-01-06 08:00 IST", "2025-01-06 09:00Z"))
        .hasMessageContaining("several zones are called IST");
    assertThatThrownBy(() -> read("25/03/30 23:00", "25/03/31 01:00"))
        .hasMessageContaining("set date-order");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      600s | seed=1                                   | 0   | 601
      5s   | seed=1                                   | 0   | 60
      600s | run.warmup=100s                          | 100 | 501
      600s | run.duration=20s                         | 0   | 20
      600s | workload.b.arrivals.trace.to=9min        | 0   | 60
      600s | workload.b.arrivals.trace.time-scale=2   | 0   | 1201
      """)
  void aTraceIsMeasuredWholeUnlessTheScenarioSaysOtherwise(
      String last, String set, long warmupSeconds, long durationSeconds) throws IOException {
    RunSettings run = read("0", last, set).points().get(0).scenario().run();

    assertThat(run.warmupNanos()).isEqualTo(warmupSeconds * Time.SECOND);
    assertThat(run.durationNanos()).isEqualTo(durationSeconds * Time.SECOND);
  }

  @Test
  void eachPointOfASweepGetsItsOwnDurationAlsoFromTheResolvedText() throws IOException {
    Study study =
        read(
            "0",
            "100s",
            "workload.a=null",
            "sweep.\"workload.b.arrivals.trace.time-scale\"=[0.1, 3]");
    Study again = new ScenarioReader().readText(study.text(), "saved", List.of());

    assertThat(study.points())
        .map(point -> point.scenario().run().durationNanos())
        .containsExactly(11 * Time.SECOND, 301 * Time.SECOND);
    assertThat(again.text()).isEqualTo(study.text());
    assertThat(again.points().get(1).text()).isEqualTo(study.points().get(1).text());
  }

  private Study read(String a, String b, String... sets) throws IOException {
    Files.writeString(folder.resolve("a.csv"), "time\n" + a);
    Files.writeString(folder.resolve("b.csv"), "time\n" + b);
    Path file =
        Files.writeString(
            folder.resolve("logs.conf"),
            """
            workload.a { arrivals.trace.file = a.csv, steps = [{ cpu = 1s }] }
            workload.b { arrivals.trace.file = b.csv, steps = [{ cpu = 1s }] }
            """);
    return new ScenarioReader().read(file.toString(), List.of(sets));
  }
}
