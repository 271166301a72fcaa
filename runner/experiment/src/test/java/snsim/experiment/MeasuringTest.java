package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.first;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Combination;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Resource;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;
import snsim.experiment.run.RunWatcher;
import snsim.kernel.Time;
import snsim.workload.reader.Scenarios;
import snsim.workload.reader.Study;

@Tag("slow")
class MeasuringTest {
  /** A crowd that arrives at once and takes about 20 s to spread out. */
  private static final String CROWD =
      """
      run { warmup = auto, duration = 100s }
      machine { nodes = 1, cpu.discipline = fcfs, multiprogramming-level = 100000 }
      workload.jobs { arrivals { terminals = 1000, think-time = 0s }, steps = [{ cpu = 10ms }] }
      """;

  @Test
  void thePercentilesOfMm1AreThoseOfAnExponential() {
    ClassResult jobs = first(TestStudies.point(QUEUE, "run.duration=3000s"));
    assertThat(jobs.mean(Figure.P50)).isCloseTo(0.02 * Math.log(2), withinPercentage(3));
    assertThat(jobs.mean(Figure.P95)).isCloseTo(0.02 * Math.log(20), withinPercentage(3));
    assertThat(jobs.mean(Figure.P99)).isCloseTo(0.02 * Math.log(100), withinPercentage(5));
  }

  @Test
  void anAutomaticWarmupLeavesOutTheQueueFillingUp() {
    // The first 1000 requests wait 5 s on average, and all later ones 1000 x 10 ms.
    PointResult point = TestStudies.point(CROWD);
    assertThat(point.measured().fromSeconds()).isBetween(10.0, 200.0);
    assertThat(point.measured().toSeconds() - point.measured().fromSeconds()).isEqualTo(100);
    assertThat(first(point).responseTime().mean()).isCloseTo(10, withinPercentage(2.5));
    assertThat(point.warnings()).isEmpty();
  }

  @Test
  void anAutomaticWarmupThatNeverEndsSaysSo() {
    PointResult point = TestStudies.point(CROWD, "run.duration=2s");
    assertThat(point.warnings())
        .singleElement()
        .asString()
        .contains("unsettled", "Raise run.duration");
  }

  @Test
  void aRunGoesOnUntilItsIntervalIsNarrowEnoughInNoMoreSlices() {
    PointResult point = TestStudies.point(QUEUE, "run.precision=3%");
    assertThat(first(point).responseTime().isWithin(0.03)).isTrue();
    assertThat(point.measured().toSeconds() - 5).isIn(200.0, 400.0, 800.0, 1600.0, 3200.0);
    assertThat(point.series().slices()).isEqualTo(5 + 100);
  }

  @Test
  void aLongerRunGivesTheFiguresOfOneThatWasPlannedThatLong() {
    PointResult lengthened =
        TestStudies.point(QUEUE, "run.precision=0.01%", "run.max-duration=400s");
    assertThat(first(lengthened)).isEqualTo(first(TestStudies.point(QUEUE, "run.duration=400s")));
    assertThat(lengthened.warnings())
        .singleElement()
        .asString()
        .contains("did not reach run.precision");
  }

  @Test
  void shiftsSplitTheMeasuredPeriodIntoPhases() {
    PointResult point =
        TestStudies.point(
            QUEUE
                + """
        shifts = [
          { at = 2s, set.workload.jobs.arrivals.rate = 20 }
          { at = 500.5s, set.workload.jobs.arrivals.rate = 60 }
        ]""",
            "run.duration=1000s");
    assertThat(point.phases()).extracting(Period::fromSeconds).containsExactly(5.0, 500.5);
    assertThat(point.phases().get(0).utilization(Resource.CPU).mean())
        .isCloseTo(0.2, withinPercentage(5));
    assertThat(point.phases().get(1).classes().get(0).responseTime().mean())
        .isCloseTo(1.0 / 40, withinPercentage(8));
    assertThat(point.phases().stream().mapToLong(phase -> phase.classes().get(0).samples()).sum())
        .isEqualTo(first(point).samples());
    // About 40,000 Poisson arrivals in 1000 s give a rate within 2 * 200 / 1000, whatever the
    // shift.
    assertThat(first(point).throughput().ci95()).isBetween(0.25, 0.7);
    assertThat(first(point).responseTime().isWithin(0.08)).isTrue();
  }

  @Test
  void aStopKeepsWhatWasMeasuredUntilThen() {
    ClassResult stopped = first(TestStudies.point(QUEUE, "run.stop-at=30.5s"));
    ClassResult shorter = first(TestStudies.point(QUEUE, "run.duration=25.5s", "run.follow-up=0s"));
    assertThat(Figure.combinedAs(Combination.COUNT, Combination.COUNT_AT_END))
        .hasSizeGreaterThanOrEqualTo(5)
        .allSatisfy(count -> assertThat(stopped.get(count)).isEqualTo(shorter.get(count)));
    assertThat(stopped.responseTime().mean())
        .isCloseTo(shorter.responseTime().mean(), withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0s", "1s", "5s"})
  void aStopWithinTheWarmupMeasuresNothing(String time) {
    PointResult point = TestStudies.point(QUEUE, "run.stop-at=" + time);
    assertThat(point.status()).isEqualTo(Status.TOO_FEW_SAMPLES);
    assertThat(point.measured().utilization(Resource.CPU)).isEqualTo(Estimate.NONE);
  }

  @Test
  void aSequentialRequestsTimeIsDividedExactly() {
    ClassResult result =
        first(
            TestStudies.point(
                """
        run { warmup = 0s, duration = 10.00005s }
        machine { nodes = 1, multiprogramming-level = 1 }
        workload.jobs {
          arrivals.terminals = 2
          steps = [
            { cpu = 1ms, distribution = constant }
            { disk = 3ms, distribution = constant }
            { delay = 6ms, distribution = constant }
          ]
        }
        """));

    assertThat(result.mean(Figure.ADMISSION_TIME)).isCloseTo(0.010, withinPercentage(0.5));
    assertThat(result.mean(Figure.CPU_TIME)).isCloseTo(0.001, withinPercentage(0.5));
    assertThat(result.mean(Figure.DISK_TIME)).isCloseTo(0.003, withinPercentage(0.5));
    assertThat(result.mean(Figure.DELAY_TIME)).isCloseTo(0.006, withinPercentage(0.5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"hot-locks", "joins-80"})
  void readingMoreOftenChangesNoByte(String example) {
    Study study =
        Scenarios.example(example, "machine.nodes=10", "run.warmup=1s", "run.duration=10s");
    RunWatcher nosy = run -> run.limitStep(run.progress().nowNanos() + 7 * Time.MILLISECOND + 1);
    Summary watched = TestStudies.run(study, 1, nosy);
    assertThat(first(watched.points().get(0)).responseTime().ci95()).isPositive();
    assertThat(watched)
        .usingRecursiveComparison()
        .withComparatorForType(Double::compare, Double.class)
        .isEqualTo(TestStudies.run(study, 1, RunWatcher.NONE));
  }
}
