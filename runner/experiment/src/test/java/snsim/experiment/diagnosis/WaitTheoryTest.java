package snsim.experiment.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.experiment.TestStudies;
import snsim.experiment.results.Diagnosis;
import snsim.experiment.results.WaitPlace;
import snsim.experiment.results.WaitRanking;
import snsim.node.meter.Awaited;
import snsim.node.meter.LockedItem;

class WaitTheoryTest {
  /** With 40,000 arrivals at a load of a half, a mean wait has a standard error of about 2%. */
  private static final String RUN =
      """
      run { warmup = 5s, duration = 800s }
      machine { nodes = 1, disks.count = 1 }
      """;

  /**
   * M/M/1 waits ρS / (1 - ρ), and M/D/1 half of that. M/M/2 waits ρ²S / (1 - ρ²). One slot in front
   * of an exponential delay is an M/M/1 queue too.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cpu = 10ms                           | machine.cpu.count = 1              | CPU   | 0.01
          disk = 10ms, distribution = constant | machine.cpu.count = 1              | DISK  | 0.005
          disk = 10ms                          | machine.disks.discipline = elevator | DISK | 0.01
          cpu = 20ms                           | machine.cpu.count = 2              | CPU   | 0.006667
          delay = 10ms                         | machine.multiprogramming-level = 1 | SLOTS | 0.01
          """)
  void theMeanWaitIsThatOfQueueingTheory(
      String step, String machine, Awaited resource, double seconds) {
    String jobs = "workload.jobs { arrivals.rate = 50, steps = [{ " + step + " }] }\n";

    assertThat(diagnose(RUN + jobs + machine).all().resources())
        .singleElement()
        .satisfies(
            place -> {
              assertThat(place.resource()).isEqualTo(resource);
              assertThat(place.secondsEach()).isCloseTo(seconds, withinPercentage(7));
              assertThat(place.requests()).isCloseTo(50 * seconds, withinPercentage(7));
            });
  }

  /**
   * Cobham: the residual work is 5 ms, over (1 - 0.25) for one class, and (1 - 0.5) more for the
   * other.
   */
  @Test
  void eachPriorityWaitsAsCobhamsFormulaSays() {
    Diagnosis diagnosis =
        diagnose(
            RUN
                + """
                workload.high { arrivals.rate = 25, priority.cpu = 1, steps = [{ cpu = 10ms }] }
                workload.low { arrivals.rate = 25, steps = [{ cpu = 10ms }] }
                """);

    assertThat(diagnosis.of("high").places().get(0).secondsEach())
        .isCloseTo(0.005 / 0.75, withinPercentage(7));
    assertThat(diagnosis.of("low").places().get(0).secondsEach())
        .isCloseTo(0.005 / 0.75 / 0.5, withinPercentage(7));
  }

  /** No request ends, and the server's work is booked far beyond the period. */
  @ParameterizedTest
  @CsvSource({"cpu, CPU", "disk, DISK"})
  void requestsThatNeverFinishCountForJustTheTimeThatTheyHaveWaited(
      String server, Awaited resource) {
    WaitRanking waits =
        diagnose(
                """
                run { warmup = 1s, duration = 10s, follow-up = 0s }
                machine { nodes = 4, disks.count = 1 }
                workload.jobs {
                  arrivals.terminals = 5
                  steps = [{ node = 2, SERVER = 1000s, distribution = constant }]
                }
                """
                    .replace("SERVER", server))
            .all();

    assertThat(waits.places()).containsExactly(new WaitPlace(resource, 2, 4, 0.8, Double.NaN, 1));
    assertThat(waits.sentence()).contains("of node 2 (100% busy): on average 4 requests wait");
  }

  /** One of six terminals holds the lock. Only the one between two transactions is elsewhere. */
  @Test
  void allButOneOfTheWritersOfOneRowWaitForItsLock() {
    Diagnosis diagnosis =
        diagnose(
            """
            run { warmup = 1s, duration = 5s }
            machine { nodes = 1, cpu.mips = 100000, log.write-time = 20ms }
            database.counter { tuples = 1, indexes = [unclustered] }
            workload.w { arrivals.terminals = 6, transaction { relation = counter, updates = 1 } }
            """);

    assertThat(diagnosis.hotLocks())
        .singleElement()
        .satisfies(
            lock -> {
              assertThat(lock.item()).isEqualTo(new LockedItem("counter", 0, 0, 0));
              assertThat(lock.requests()).isCloseTo(5, within(0.01));
              assertThat(lock.share()).isCloseTo(1, within(1e-9));
            });
  }

  private static Diagnosis diagnose(String scenario) {
    return TestStudies.point(scenario).measured().diagnosis();
  }
}
