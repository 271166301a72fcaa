package snsim.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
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

  @TempDir private Path folder;

  private CommandResult calibrate(String scenario, String... options) throws IOException {
    Path file = Files.writeString(folder.resolve("jobs.conf"), scenario);
    Object[] arguments =
        Stream.concat(Stream.of("calibrate", file.toString(), "--jobs=1"), Stream.of(options))
            .toArray();
    return CommandResult.of(arguments);
  }

  private static double fitted(CommandResult outputs, String key) {
    Matcher line = Pattern.compile(Pattern.quote(key) + " = ([\\d.]+)").matcher(outputs.out());
    assertThat(line.find()).as(outputs.out()).isTrue();
    return Double.parseDouble(line.group(1));
  }

  @Test
  void findsTheValuesThatMadeTheMeasurements() throws IOException {
    CommandResult outputs =
        calibrate(
            SCENARIO,
            "--fit=machine.cpu.speed=10%..400%",
            "--fit=workload.jobs.steps.1.delay=0..200ms");

    assertThat(outputs.exitCode()).isZero();
    assertThat(fitted(outputs, "machine.cpu.speed")).isCloseTo(50, withinPercentage(1));
    assertThat(fitted(outputs, "workload.jobs.steps.1.delay")).isCloseTo(30, withinPercentage(1));
    assertThat(outputs.err()).doesNotContain("warning");
  }

  @Test
  void withNothingToFitItReportsEachResidual() throws IOException {
    CommandResult outputs = calibrate(SCENARIO);

    assertThat(outputs.exitCode()).isZero();

    assertThat(outputs.out())
        .containsPattern("0.05 +0.02 +-60.0%")
        .containsPattern("0.23 +0.11 +-52.2%")
        .contains("The largest error is 60.0%.");
  }

  @Test
  void warnsOfAValueAtItsBoundAndOfAWholeNumberWithoutEffect() throws IOException {
    CommandResult outputs =
        calibrate(SCENARIO, "--fit=machine.cpu.speed=0.8..2", "--fit=machine.disks.count=1..20");

    assertThat(outputs.out()).contains("machine.disks.count = 10");
    assertThat(outputs.err())
        .contains("machine.cpu.speed is at an end of its range")
        .contains("machine.disks.count changed no simulated time");
  }

  @Test
  void failsIfAMeasuredClassNeverCompletes() throws IOException {
    CommandResult outputs =
        calibrate(SCENARIO, "--set=run.duration=30ms", "--set=run.follow-up=0s");

    assertThat(outputs.exitCode()).isEqualTo(1);
    assertThat(outputs.out()).contains("no answer");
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
    CommandResult outputs = calibrate(SCENARIO, "--fit", fit);

    assertThat(outputs.exitCode()).isEqualTo(2);
    assertThat(outputs.err()).contains("--fit").contains(reason).doesNotContain("trial");
  }

  @Test
  void refusesAScenarioWithoutMeasurements() throws IOException {
    CommandResult outputs = calibrate(SCENARIO, "--set=sweep=null");

    assertThat(outputs.exitCode()).isEqualTo(2);
    assertThat(outputs.err()).contains("measured-time");
  }
}
