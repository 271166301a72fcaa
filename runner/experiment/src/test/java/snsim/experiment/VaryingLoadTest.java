package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.first;
import static snsim.experiment.TestStudies.point;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.experiment.results.TimeSeries;

/** Ramps, and load that repeats. */
@Tag("slow")
class VaryingLoadTest {
  private static final String INSTANT =
      """
      run { warmup = 0s, duration = 20s }
      machine.nodes = 3
      workload.jobs { arrivals.rate = 1000, steps = [{ delay = 1us }] }
      """;

  /** Compares the count in each of the hundred slices with the rate's integral over the slice. */
  private static void assertArrivalsFollow(PointResult point, DoubleUnaryOperator rate) {
    TimeSeries series = point.series();
    double chiSquare = 0;
    double excess = 0;
    double total = 0;
    for (int slice = 0; slice < series.slices(); slice++) {
      double from = series.edgesSeconds()[slice];
      double seconds = series.edgesSeconds()[slice + 1] - from;
      double expected = 0;
      for (int i = 0; i < 100; i++) {
        expected += rate.applyAsDouble(from + (i + 0.5) / 100 * seconds) * seconds / 100;
      }
      double error = series.get(Figure.THROUGHPUT, "jobs")[slice] * seconds - expected;
      chiSquare += error * error / Math.max(1, expected);
      excess += error;
      total += expected;
    }
    assertThat(series.slices()).isEqualTo(100);
    assertThat(chiSquare).as("below its 99.9% point").isLessThan(149.4);
    assertThat(excess).isCloseTo(0, within(3 * Math.sqrt(total)));
  }

  @Test
  void arrivalsFollowARampWhichIsOneUnsettledPhaseOfAnOkRun() {
    PointResult point =
        point(
            INSTANT + "shifts = [{ at = 2s, over = 14s, set.workload.jobs.arrivals.rate = 3800 }]");

    assertArrivalsFollow(point, t -> 1000 + 200 * Math.max(0, Math.min(14, t - 2)));
    assertThat(point.phases())
        .extracting(Period::status)
        .containsExactly(Status.OK, Status.UNSETTLED, Status.OK);
    assertThat(point.status()).isEqualTo(Status.OK);
    assertThat(point.warnings())
        .singleElement()
        .asString()
        .contains("from 2 s to 16 s", "a ramp has no steady state");
  }

  @Test
  void arrivalsFollowEachShapeOfCycle() {
    String cycle = INSTANT + "workload.jobs.arrivals.cycle ";

    assertArrivalsFollow(
        point(cycle + "{ period = 3s, swing = 80%, offset = 1s }"),
        t -> 1000 + 800 * Math.sin(2 * Math.PI * (t - 1) / 3));
    assertArrivalsFollow(
        point(cycle + "{ period = 4s, factors = [0, 2, 0.5, 0] }"),
        t -> new double[] {0, 2000, 500, 0}[(int) t % 4]);
    assertArrivalsFollow(
        point(cycle + "{ period = 2.5s, burst { length = 100ms, factor = 10 } }"),
        t -> t % 2.5 < 0.1 ? 10_000 : 1000);
  }

  /** 20,000 Poisson arrivals in 20 s vary by 141, or 7.07 a second, whatever their cycle. */
  @Test
  void theIntervalOfARepeatingLoadHoldsOnlyChance() {
    ClassResult jobs =
        first(point(INSTANT + "workload.jobs.arrivals.cycle { period = 1.25s, swing = 1 }"));

    assertThat(jobs.throughput().ci95()).isBetween(7.07, 4 * 7.07);
    assertThat(jobs.status()).isEqualTo(Status.OK);
  }

  /** The CPU serves 100 a second, and each run ends with a burst that it cannot keep up with. */
  @ParameterizedTest
  @CsvSource({
    "40, 10s, 1, OK, ''",
    "40, 50s, 1, UNSETTLED, fewer than 5 cycles",
    "40, 50s, 3, OK, ''",
    "80, 10s, 1, SATURATED, its backlog kept growing",
    "80, 25s, 1, SATURATED, its backlog kept growing"
  })
  void onlyABacklogThatGrowsFromCycleToCycleIsAnOverload(
      int rate, String period, int replications, Status status, String warning) {
    PointResult point =
        point(
            QUEUE
                + """
                run { warmup = 50s, replications = %s }
                workload.jobs.arrivals { rate = %s, cycle { period = %s, factors = [1, 1, 1, 1, 4] } }
                """
                    .formatted(replications, rate, period));

    assertThat(point.status()).isEqualTo(status);
    assertThat(String.join("\n", point.warnings())).contains(warning);
  }

  @Test
  void aPeriodThatHoldsPartOfACycleIsPointedOut() {
    PointResult point = point(QUEUE + "workload.jobs.arrivals.cycle { period = 40s, swing = 10% }");

    assertThat(point.warnings()).anyMatch(each -> each.contains("holds 2.5 cycles"));
  }

  /** Each node keeps 50 pages resident. One has 100 frames, and the other 100 and then 900. */
  @Test
  void memorysUtilizationIsTheShareOfTheFramesThatThereAreAtTheTime() {
    PointResult point =
        point(
            QUEUE
                + """
                run { warmup = 0s, duration = 2s }
                machine { nodes = 2, memory = 800KiB }
                database.t { tuples = 2000, resident = 100% }
                shifts = [{ at = 1s, set.machine.groups.large { from = 1, memory = 7200KiB } }]
                """);

    assertThat(point.phases().get(0).utilization(Resource.MEMORY).mean())
        .isCloseTo(0.5, within(1e-9));
    assertThat(point.phases().get(1).utilization(Resource.MEMORY).mean())
        .isCloseTo(0.1, within(1e-9));
  }
}
