package snsim.runner.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.runner.Main;

class CalibrateCommandTest {
  /** The measurements are those of a CPU at half speed and a delay of 30 ms. */
  private static final String SCENARIO =
      """
      run { warmup = 0s, duration = 3s }
      workload.jobs {
        arrivals { terminals = 1, think-time = 0s }
        steps = [{ cpu = 1ms, distribution = constant }, { delay = 10ms, distribution = constant }]
      }
      sweep.together {
        "workload.jobs.steps.0.cpu" = [10ms, 40ms, 100ms]
        "workload.jobs.measured-time" = [50ms, 110ms, 230ms]
      }
      """;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir private Path folder;

  private int calibrate(String scenario, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("jobs.conf"), scenario);
    String[] arguments =
        Stream.concat(Stream.of("calibrate", file.toString(), "--jobs=1"), Stream.of(options))
            .toArray(String[]::new);
    return Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
  }

  private double fitted(String key) {
    Matcher line = Pattern.compile(Pattern.quote(key) + " = ([\\d.]+)").matcher(out.toString());
    assertThat(line.find()).as(out.toString()).isTrue();
    return Double.parseDouble(line.group(1));
  }

  @Test
  void findsTheValuesThatMadeTheMeasurements() throws IOException {
    int exit =
        calibrate(
            SCENARIO,
            "--fit=machine.cpu.speed=10%..400%",
            "--fit=workload.jobs.steps.1.delay=0..200ms");

    assertThat(exit).isZero();
    assertThat(fitted("machine.cpu.speed")).isCloseTo(50, withinPercentage(1));
    assertThat(fitted("workload.jobs.steps.1.delay")).isCloseTo(30, withinPercentage(1));
    assertThat(err.toString()).doesNotContain("warning");
  }

  @Test
  void withNothingToFitItReportsEachResidual() throws IOException {
    assertThat(calibrate(SCENARIO)).isZero();

    assertThat(out.toString())
        .containsPattern("0.05 +0.02 +-60.0%")
        .containsPattern("0.23 +0.11 +-52.2%")
        .contains("The largest error is 60.0%.");
  }

  @Test
  void warnsOfAValueAtItsBoundAndOfAWholeNumberWithoutEffect() throws IOException {
    calibrate(SCENARIO, "--fit=machine.cpu.speed=0.8..2", "--fit=machine.disks.count=1..20");

    assertThat(out.toString()).contains("machine.disks.count = 10");
    assertThat(err.toString())
        .contains("machine.cpu.speed is at an end of its range")
        .contains("machine.disks.count changed no simulated time");
  }

  @Test
  void failsIfAMeasuredClassNeverCompletes() throws IOException {
    assertThat(calibrate(SCENARIO, "--set=run.duration=30ms")).isEqualTo(1);
    assertThat(out.toString()).contains("no answer");
  }

  @ParameterizedTest
  @CsvSource({
    "machine.cpu.mips, expected KEY=LOW..HIGH",
    "machine.cpu.mips=9..2, the low end must be below",
    "machine.cpu.mips=1ms..2MB, two numbers of one kind",
    "machine.cpu.mip=1..2, mips",
    "machine.cpu.mips=0..2, at least 0.001",
    "workload.jobs.steps.0.cpu=1ms..2ms, swept"
  })
  void refusesABadRangeBeforeAnythingRuns(String fit, String reason) throws IOException {
    assertThat(calibrate(SCENARIO, "--fit", fit)).isEqualTo(2);
    assertThat(err.toString()).contains("--fit").contains(reason).doesNotContain("trial");
  }

  @Test
  void refusesAScenarioWithoutMeasurements() throws IOException {
    assertThat(calibrate(SCENARIO, "--set=sweep=null")).isEqualTo(2);
    assertThat(err.toString()).contains("measured-time");
  }
}
