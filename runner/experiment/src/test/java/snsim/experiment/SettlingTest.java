package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.point;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.SettlingComparison;

@Tag("slow")
class SettlingTest {
  /**
   * The CPU stands still from 10 s to 20 s, while 500 requests arrive. At a speed of 100% it then
   * serves 100 a second, and so gains 50 a second on the arrivals.
   */
  private static final String STALL =
      QUEUE
          + """
          run { warmup = 0s, duration = 80s, replications = 6 }
          shifts = [
            { at = 10s, set.machine.cpu.speed = 0.01% }
            { at = 20s, set.machine.cpu.speed = 100% }
          ]
          """;

  private static ClassResult last(PointResult point) {
    return point.phases().get(point.phases().size() - 1).classes().get(0);
  }

  @ParameterizedTest
  @CsvSource({"100%, 80s, 10", "300%, 80s, 2", "100%, 37s, 10"})
  void aBacklogSettlesWhenItHasDrained(String speed, String duration, double seconds) {
    PointResult point =
        point(STALL, "shifts.1.set.machine.cpu.speed=" + speed, "run.duration=" + duration);

    Estimate settling = last(point).get(Figure.SETTLING_TIME);
    // One drain of 10 s varies by 13%, so the mean of six is within 16% at three deviations.
    assertThat(settling.mean()).isCloseTo(seconds, withinPercentage(16));
    assertThat(settling.ci95()).isBetween(0.02 * seconds, 0.3 * seconds);
    assertThat(last(point).whyNoSettlingTime()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"arrivals.rate = 50", "steps.0.cpu = 2ms"})
  void aShiftThatChangesNothingOrActsAtOnceSettlesAtOnce(String change) {
    PointResult point =
        point(
            QUEUE
                + "run.replications = 10, shifts = [{ at = 20s, set.workload.jobs."
                + change
                + " }]");

    assertThat(last(point).mean(Figure.SETTLING_TIME)).isLessThan(0.5);
  }

  /**
   * A read takes 1 ms of CPU time, and 15 ms more if it misses. Of 1,000 pages, the share that has
   * not yet been read falls as exp(-0.2 t). So a read takes within 10% of 1 ms once that share is
   * 1/150, at ln(150 * 0.99) / 0.2 = 25 s.
   */
  @Test
  void aBufferThatHasGrownSettlesAsItFills() {
    PointResult point =
        point(
            """
            run { warmup = 0s, duration = 125s, replications = 3 }
            machine { memory = 80KiB, cpu { count = 16, mips = 50 } }
            machine.disks { count = 200, cache-pages = 0, controller-time = 0s, transfer-time = 0s }
            costs { start-io = 0, read-tuple = 0 }
            database.t.tuples = 20000
            workload.reads { arrivals.rate = 200, transaction { relation = t, selects = 1 } }
            shifts = [{ at = 5s, set.machine.memory = 16MiB }]
            """);

    assertThat(last(point).mean(Figure.SETTLING_TIME)).isCloseTo(25, withinPercentage(12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      run.duration=27s                                             | still changing at the end of the phase
      shifts.1.set.machine.cpu.speed=20%                           | saturated
      shifts.1.over=100s                                           | the phase is a ramp
      shifts.1.set.workload.jobs.arrivals.rate=0                   | no requests
      shifts.1.set.workload.jobs.arrivals.rate=0.1                 | too few requests
      shifts.1.set.workload.jobs.arrivals.cycle={period=1s,swing=1} | a cycle or a trace keeps the load changing
      shifts=null                                                  | no shift begins the phase
      """)
  void aClassThatDidNotSettleSaysWhy(String setting, String reason) {
    ClassResult jobs = last(point(STALL, "run.replications=1", setting));

    assertThat(jobs.get(Figure.SETTLING_TIME).exists()).isFalse();
    assertThat(jobs.whyNoSettlingTime()).isEqualTo(reason);
  }

  @Test
  void aSweepRanksItsAlternativesByHowSoonTheySettle() {
    List<SettlingComparison> comparisons =
        TestStudies.run(
                STALL
                    + """
                    run.duration = 50s
                    sweep.variants.recovery {
                      slow.shifts.1.set.machine.cpu.speed = 100%
                      never.shifts.1.set.machine.cpu.speed = 20%
                      fast.shifts.1.set.machine.cpu.speed = 300%
                    }
                    """)
            .settling();

    assertThat(comparisons).extracting(SettlingComparison::phase).containsExactly(2);
    List<Comparison.Alternative> ranking = comparisons.get(0).ranked().ranking();
    assertThat(ranking)
        .extracting(Comparison.Alternative::label)
        .containsExactly("fast", "slow", "never");
    assertThat(ranking.get(1).behindBest().mean()).isCloseTo(10 - 2, withinPercentage(16));
    assertThat(ranking.get(1).tiedWith()).isEmpty();
    assertThat(ranking.get(2).whyNotRanked()).isEqualTo("saturated");
  }
}
