package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.workload.reader.Readings.JOBS;
import static snsim.workload.reader.Readings.mistakes;
import static snsim.workload.reader.Readings.roundTripped;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.kernel.Time;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Scenario;

class RampsTest {
  private static final String RAMP =
      "{ at = 10s, over = 20s, set.workload.jobs.arrivals.rate = 110 }";

  private static SweepPoint point(String more, String... shifts) {
    return roundTripped(JOBS + more + "\nshifts = [" + String.join(",", shifts) + "]")
        .points()
        .get(0);
  }

  private static Scenario at(SweepPoint point, double seconds) {
    return point.scenarioAt(Time.ofSeconds(seconds));
  }

  private static double rate(SweepPoint point, double seconds) {
    return at(point, seconds)
        .workloadClass("jobs")
        .arrivals()
        .rateAtEachNode(at(point, 0).machine());
  }

  private static List<Double> speeds(SweepPoint point, double seconds) {
    Machine machine = at(point, seconds).machine();
    return IntStream.range(0, machine.nodes())
        .mapToObj(node -> Math.rint(100 * machine.hardwareOf(node).cpu().speed()))
        .toList();
  }

  @Test
  void aRampIsOnePhaseWhoseStepsAddUpToTheLinesIntegral() {
    SweepPoint point = point("", RAMP);

    double arrivals = 0;
    for (long now = 10 * Time.SECOND; now < 30 * Time.SECOND; ) {
      long next = point.firstChangeFrom(now + 1);
      arrivals += rate(point, Time.seconds(now)) * Time.seconds(next - now);
      now = next;
    }

    assertThat(arrivals).isCloseTo(20 * (10 + 110) / 2.0, within(1e-9));
    assertThat(point.shifts()).extracting(Shift::isRamp).containsExactly(true, false);
    assertThat(point.writtenShifts())
        .flatExtracting(Shift::changes)
        .containsExactly("workload.jobs.arrivals.rate = 110 over 20s");
    assertThat(List.of(rate(point, 9.99), rate(point, 30))).containsExactly(10.0, 110.0);
    assertThat(point.firstChangeFrom(30 * Time.SECOND + 1)).isEqualTo(Time.NEVER);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      at = 20s, set.workload.jobs.arrivals.rate = 5               | 5     | 5
      at = 20s, set.workload.jobs.arrivals.rate = 110             | 110   | 110
      at = 20s, over = 20s, set.workload.jobs.arrivals.rate = 20  | 49.8  | 29.8
      at = 20s, over = 20s, set.workload.jobs.arrivals.rate = 110 | 72.75 | 97.75
      at = 20s, over = 20s, set.machine.cpu.speed = 50%           | 85.5  | 110
      at = 20s, set.workload.jobs.arrivals.terminals = 1          | 0     | 0
      """)
  void aLaterShiftTakesOverOnlyTheNumbersThatItSets(String later, double at25, double at35) {
    SweepPoint point = point("", RAMP, "{" + later + "}");

    assertThat(rate(point, 19.9)).isEqualTo(rate(point("", RAMP), 19.9));
    assertThat(rate(point, 25)).isCloseTo(at25, within(1e-9));
    assertThat(rate(point, 35)).isCloseTo(at35, within(1e-9));
  }

  @Test
  void wholeNumbersStepWordsJumpAndANewClassGrowsFromNothing() {
    SweepPoint point =
        point(
            "",
            """
            { at = 0s, over = 40s, set {
              control.join-policy = min-io
              workload.users { arrivals.terminals = 4, steps = [{ cpu = 1s }] }
            } }""");

    assertThat(
            IntStream.of(4, 6, 16, 34, 36)
                .mapToObj(s -> at(point, s).workloadClass("users").arrivals().terminals()))
        .containsExactly(0, 1, 2, 3, 4);
    assertThat(at(point, 0).control().joinPolicy()).isEqualTo("min-io");
  }

  @Test
  void aGroupRampsFromItsNodesValueAndOtherwiseFollowsTheMachine() {
    SweepPoint point =
        point(
            "machine { nodes = 4, groups { fast { to = 2, cpu.speed = 300% }, plain.from = 3 } }",
            "{ at = 0s, over = 100s, set.machine.cpu.speed = 200% }",
            "{ at = 0s, over = 100s, set.machine.groups.slow { to = 1, cpu.speed = 100% } }",
            "{ at = 10s, set.machine.groups.late { from = 2, to = 3, memory = 1MiB } }");

    // The step from 25 s has the line's value at 25.5 s.
    assertThat(speeds(point, 25)).containsExactly(249.0, 300.0, 125.0, 125.0);
    assertThat(speeds(point, 100)).containsExactly(100.0, 300.0, 200.0, 200.0);
  }

  @Test
  void aLiveRampIsWrittenWithItsLength() {
    Study live =
        Scenarios.study(JOBS)
            .draft()
            .setAll(List.of("workload.jobs.arrivals.rate=110"))
            .buildAsRamp(10 * Time.SECOND, "20000ms");

    assertThat(live.text()).contains("over = 20s");
    assertThat(live.points().get(0).shifts().get(0).ramps())
        .isEqualTo(point("", RAMP).shifts().get(0).ramps());
  }

  @Test
  void aRampOfNothingButWordsIsPointedOut() {
    Study study =
        Scenarios.study(
            JOBS + "shifts = [{ at = 1s, over = 1s, set.control.join-policy = min-io }]");

    assertThat(study.warnings()).singleElement().asString().contains("takes effect at once");
    assertThat(study.points().get(0).shifts()).hasSize(1);
  }

  @Test
  void numbersThatPassThroughValuesWhichDoNotGoTogetherAreRefused() {
    String text =
        """
        database.t.tuples = 100
        workload.a { arrivals.rate = 1, transaction { relation = t, selects = 2 } }
        shifts = [
          { at = 0s, over = 10s, set.workload.a.transaction.selects = 12 }
          { at = 1s, set.workload.a.transaction.updates = 8 }
        ]
        """;

    assertThat(mistakes(text))
        .singleElement()
        .asString()
        .contains("scenario:5", "at 1s, during a ramp");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      shifts = [{ at = 1s, over = 5, set.machine.cpu.speed = 2 }] | which has no unit
      shifts = [{ at = 1s, over = -5s, set.machine.cpu.speed = 2 }] | shifts.0.over: expected
      shifts = [{ at = 1s, over = [], set.machine.cpu.speed = 2 }] | shifts.0.over: expected a time
      shifts = [{ at = 1s, over = 5s, set.machine.network.bandwidth = 1MB/s }] | a number to start from
      shifts = [{ at = 1s, over = 5s, set.workload.jobs.arrivals.terminals = 2 }] | a number to end at
      workload.jobs.arrivals.cycle.period = 1s | exactly one of swing, factors, burst
      workload.jobs.arrivals.cycle { period = 1s, burst { length = 2s, factor = 2 } } | at most the cycle's period
      workload.jobs.arrivals { rate = null, terminals = 1, cycle { period = 1s, swing = 1 } } | a cycle multiplies
      run.warmup = auto, workload.jobs.arrivals.cycle { period = 1s, swing = 1 } | a run of known length
      """)
  void aBadRampOrCycleNamesItsCause(String keys, String cause) {
    assertThat(mistakes(JOBS + keys))
        .singleElement()
        .asString()
        .startsWith("scenario:2:")
        .contains(cause);
  }
}
