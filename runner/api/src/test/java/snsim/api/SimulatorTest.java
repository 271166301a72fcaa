package snsim.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import snsim.experiment.TestStudies;

class SimulatorTest {
  private final Simulator queue = Simulator.text(TestStudies.QUEUE);

  @Test
  void aRunGivesTheFiguresOfTheory() {
    PeriodFigures measured =
        Simulator.example("closed-network").set("run.duration", "5000s").run().measured();
    assertThat(measured.workloadClass("jobs").responseTime().mean())
        .isCloseTo(0.2921, withinPercentage(3));
    assertThat(measured.utilization().get("cpu").mean())
        .isCloseTo(9.288 * 0.04, withinPercentage(2));
  }

  @Test
  void aSweepRanksItsAlternativesAndWritesWhatTheCommandWould(@TempDir Path out) {
    Simulator sweep =
        queue
            .set("workload.jobs.steps.0.distribution", "constant")
            .sweep("machine.cpu.discipline", "round-robin", "fcfs")
            .sweep("machine.cpu.quantum", "1ms")
            .jobs(2);
    assertThat(sweep.check())
        .extracting(point -> point.get("machine.cpu.discipline"))
        .containsExactly("round-robin", "fcfs");
    Results results = sweep.runInto(out);
    // With constant service, M/D/1 takes 15 ms and processor sharing 20 ms.
    assertThat(results.rankings().get(0).places())
        .extracting(Ranking.Place::point)
        .containsExactly(1, 0);
    assertThat(out.resolve("summary.json")).hasContent(results.summaryJson());
    assertThatThrownBy(results::measured).hasMessageContaining("2 points");
  }

  @Test
  void aForecastOfMm1IsExact() {
    assertThat(queue.predict().get(0).classes().get("jobs").responseSeconds())
        .isCloseTo(0.02, withinPercentage(0.1));
  }

  @Test
  void aForecastWarnsOfWhatDominatesAClass() {
    Forecast locked = Simulator.example("hot-locks").predict().get(0);

    assertThat(locked.warnings("transfers")).startsWith("lock waits");
    assertThat(queue.predict().get(0).warnings("jobs")).isEmpty();
    assertThatThrownBy(() -> locked.warnings("transfer")).hasMessageContaining("[transfers]");
  }

  @Test
  void aForecastTakesTheRateOfATrace(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("trace.csv"), "time_s\n0\n1\n2\n4\n");
    Path file =
        Files.writeString(
            folder.resolve("jobs.conf"),
            "run { warmup = 0s, duration = 10s }, workload.jobs { arrivals.trace { file = trace.csv, time-column = time_s }, steps = [{ cpu = 100ms }] }");

    // Four requests in four seconds, of a tenth of a second each.
    assertThat(Simulator.file(file).predict().get(0).utilization().get("cpu"))
        .isCloseTo(0.1, withinPercentage(0.1));
  }

  @Test
  void aMistakeNamesItsKey() {
    assertThatThrownBy(() -> queue.set("machine.nodez", 2).check())
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("nodez");
  }

  @Test
  void settlingTimesAreRankedAndAMissingOneHasItsReason() {
    // The backlog of a stall drains at the spare capacity, so the faster CPU settles sooner.
    Results results =
        Simulator.text(
                """
                run { warmup = 0s, duration = 60s, replications = 3 }
                workload.jobs { arrivals.rate = 50, steps = [{ cpu = 10ms }] }
                sweep.variants.after {
                  slow.shifts = [{ at = 5s, set.machine.cpu.speed = 1% }, { at = 15s, set.machine.cpu.speed = 1 }]
                  quick.shifts = [{ at = 5s, set.machine.cpu.speed = 1% }, { at = 15s, set.machine.cpu.speed = 3 }]
                }
                """)
            .run();

    assertThat(results.whyNoSettlingTime(0, 0, "jobs")).hasValue("no shift begins the phase");
    assertThat(results.whyNoSettlingTime(0, 2, "jobs")).isEmpty();
    assertThat(results.settlingRankings(0)).isEmpty();
    List<Ranking.Place> places = results.settlingRankings(2).get(0).places();
    assertThat(places).extracting(Ranking.Place::point).containsExactly(1, 0);
    // 500 requests drain at 50 a second, or at 250.
    assertThat(places.get(1).behindBest().mean()).isCloseTo(10 - 2, within(2.0));
  }
}
