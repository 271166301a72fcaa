package snsim.workload.reader;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.workload.reader.Readings.JOBS;
import static snsim.workload.reader.Readings.mistakes;
import static snsim.workload.reader.Readings.roundTripped;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.kernel.Time;
import snsim.workload.scenario.Machine;

class ShiftsTest {
  @Test
  void shiftsAddUpInTimeOrderAndThoseAtOneTimeMerge() {
    List<Shift> shifts =
        roundTripped(
                JOBS
                    + """
        shifts = [
          { at = 30s, set { control.join-policy = min-io } }
          { at = 20s, set { "workload.jobs.arrivals.rate" = 5 } }
          { at = 30s, set.machine.cpu.speed = 0.5 }
        ]
        """)
            .points()
            .get(0)
            .shifts();

    assertThat(shifts)
        .extracting(Shift::atNanos)
        .containsExactly(20 * Time.SECOND, 30 * Time.SECOND);
    assertThat(shifts.get(1).scenario().workloadClass("jobs").arrivals().rate()).isEqualTo(5);
    assertThat(shifts.get(1).changes())
        .containsExactly("control.join-policy = min-io", "machine.cpu.speed = 50%");
  }

  @Test
  void aStragglerKeepsTheRestOfItsGroupsHardware() {
    Machine machine =
        roundTripped(
                JOBS
                    + """
        machine { nodes = 8, cpu.count = 2, groups.fast { to = 50%, cpu.mips = 80 } }
        shifts = [{ at = 20s, set.machine.groups.slow { from = 3, to = 4, cpu.speed = 25% } }]
        """)
            .points()
            .get(0)
            .shifts()
            .get(0)
            .scenario()
            .machine();

    assertThat(
            IntStream.of(2, 3, 4)
                .mapToObj(node -> machine.hardwareOf(node).cpu())
                .map(cpu -> cpu.count() * cpu.mips() * cpu.speed()))
        .containsExactly(160.0, 40.0, 40.0);
  }

  @Test
  void aLiveShiftJoinsTheTextAndLaterShiftsBuildOnIt() {
    Study study =
        Scenarios.study(JOBS + "shifts = [{ at = 30s, set.control.join-policy = min-io }]");

    Study live =
        study
            .draft()
            .setAll(List.of("workload.jobs.arrivals.rate=2"))
            .buildAsShift(12_345_678_901L);

    List<Shift> shifts = live.points().get(0).shifts();
    assertThat(shifts)
        .extracting(Shift::atNanos)
        .containsExactly(12_345_678_901L, 30 * Time.SECOND);
    assertThat(shifts.get(1).scenario().workloadClass("jobs").arrivals().rate()).isEqualTo(2);
    Readings.assertSame(Scenarios.study(live.text()), live);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      machine.groups.g.cpu.speed = 50%  |
      machine.groups.g.disks.count = 2  | their own number of CPUs or disks
      database.t { tuples = 1, placement.nodes = g } | data, arrivals or steps are tied
      """)
  void aGroupCanMoveUnlessSomethingThatCannotIsTiedToIt(String tie, @Nullable String cause) {
    String text =
        JOBS
            + "machine { nodes = 4, groups.g.to = 1 }\n"
            + tie
            + "\nshifts = [{ at = 1s, set.machine.groups.g { from = 2, to = 3 } }]";

    if (cause == null) {
      Machine moved = roundTripped(text).points().get(0).scenarioAt(Time.SECOND).machine();
      assertThat(IntStream.range(0, 4).mapToObj(node -> moved.hardwareOf(node).cpu().speed()))
          .containsExactly(1.0, 1.0, 0.5, 1.0);
    } else {
      assertThat(mistakes(text)).singleElement().asString().contains(cause);
    }
  }

  @Test
  void aShiftsTimeCanBeSwept() {
    Study study =
        roundTripped(
            JOBS
                + "shifts = [{ at = 30s, set.machine.cpu.speed = 2 }]\nsweep.shifts.0.at = [20s, 100s]");

    assertThat(study.points())
        .extracting(point -> point.shifts().get(0).atNanos())
        .containsExactly(20 * Time.SECOND, 100 * Time.SECOND);
    assertThat(study.warnings()).singleElement().asString().contains("100s comes after the end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      at = 1s, set.machine.nodes = 2 | machine.nodes: a shift cannot change this: the data is laid out over the nodes
      at = 1s, set.run.duration = 5s | run.duration: a shift cannot change this: it says how the whole run
      at = 1s, set.database.huge.tuples = 1e14 | database.huge: a shift cannot change this
      at = 1s, set.machine.groups.g.cpu.count = 2 | machine.groups.g.cpu.count: a shift cannot change this
      at = 1s, set.machine.network.latency = 499us | latency: a shift cannot change this: it cannot fall below the 500us
      at = 1s, set.machine.buffer.separate = 1MiB | separate: a shift cannot change this: a separate buffer can change its size
      at = 1s, set.workload.jobs.arrivals.rat = 2 | did you mean rate?
      at = 1, set.seed = 1 | has no unit
      set.seed = 1 | expected a time and the keys to change
      """)
  void aBadShiftNamesItsCause(String shift, String cause) {
    assertThat(mistakes(JOBS + "shifts = [{ " + shift + " }]"))
        .singleElement()
        .asString()
        .startsWith("scenario:2:")
        .contains(cause);
  }
}
