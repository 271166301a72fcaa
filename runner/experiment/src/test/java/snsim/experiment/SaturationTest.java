package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.first;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;

@Tag("slow")
class SaturationTest {
  private static final String SEEDS = "sweep.seed={from=1, to=20, step=1}";

  @Test
  void aLoadOf105PercentIsFlaggedAndGivesNoResponseTime() {
    Summary summary =
        TestStudies.run(QUEUE, SEEDS, "run.duration=300s", "workload.jobs.arrivals.rate=105");
    assertThat(summary.points())
        .hasSize(20)
        .allSatisfy(
            point -> {
              assertThat(point.status()).isEqualTo(Status.SATURATED);
              assertThat(first(point).responseTime()).isEqualTo(Estimate.NONE);
              assertThat(first(point).get(Figure.P95)).isEqualTo(Estimate.NONE);
              assertThat(first(point).mean(Figure.THROUGHPUT)).isCloseTo(100, withinPercentage(4));
            });
  }

  @Test
  void aLoadOf90PercentIsNotFlagged() {
    Summary summary =
        TestStudies.run(QUEUE, SEEDS, "run.duration=300s", "workload.jobs.arrivals.rate=90");
    assertThat(summary.points()).extracting(PointResult::status).containsOnly(Status.OK);
  }

  @Test
  void aClearOverloadIsStoppedAfterAFifthOfItsDuration() {
    PointResult point = TestStudies.point(QUEUE, "workload.jobs.arrivals.rate=200");
    assertThat(point.status()).isEqualTo(Status.SATURATED);
    assertThat(point.measured().toSeconds()).isEqualTo(5 + 20);
    ClassResult jobs = first(point);
    assertThat(jobs.mean(Figure.ARRIVED))
        .isEqualTo(jobs.mean(Figure.COMPLETED) + jobs.mean(Figure.IN_FLIGHT));
  }

  @Test
  void aFloodIsStoppedWithinItsWarmupBeforeItFillsTheMemory() {
    PointResult point =
        TestStudies.point(QUEUE, "run.warmup=1000s", "workload.jobs.arrivals.rate=1e8");
    assertThat(point.status()).isEqualTo(Status.SATURATED);
    assertThat(first(point).mean(Figure.IN_FLIGHT)).isBetween(250_000.0, 300_000.0);
  }

  @Test
  void anOverloadThatALaterShiftCuresIsSimulatedToTheEnd() {
    PointResult point =
        TestStudies.point(
            QUEUE + "shifts = [{ at = 45s, set.workload.jobs.arrivals.rate = 10 }]",
            "workload.jobs.arrivals.rate=150");
    assertThat(point.status()).isEqualTo(Status.UNSETTLED);
    assertThat(point.phases())
        .extracting(Period::status)
        .containsExactly(Status.SATURATED, Status.UNSETTLED);
    assertThat(point.warnings())
        .anySatisfy(
            each -> assertThat(each).contains("from 5 s to 45 s", "saturated", "CPU of node 0"));
    assertThat(point.measured().toSeconds()).isEqualTo(105);
  }

  @Test
  void aLargePopulationThatIsStillGatheringIsNoOverload() {
    PointResult point =
        TestStudies.point(
            QUEUE,
            "workload.jobs.steps=[{delay=4s}]",
            "workload.jobs.arrivals.rate=500",
            "run.warmup=0s");

    assertThat(point.status()).isEqualTo(Status.UNSETTLED);
  }

  @Test
  void aHandfulOfRequestsIsNoAnswer() {
    PointResult point = TestStudies.point(QUEUE, "workload.jobs.arrivals.rate=0.04");
    assertThat(point.status()).isEqualTo(Status.TOO_FEW_SAMPLES);
    assertThat(first(point).hasAnswer()).isFalse();
    assertThat(first(point).responseTime().ci95()).isNaN();
    assertThat(point.warnings())
        .singleElement()
        .asString()
        .contains("completed only", "Raise run.duration");
  }

  @Test
  void anOverloadOfFewLongRequestsIsRecognised() {
    Summary summary =
        TestStudies.run(
            QUEUE,
            SEEDS,
            "run.duration=600s",
            "workload.jobs.arrivals.rate=0.1",
            "workload.jobs.steps=[{cpu=12s}]");

    assertThat(summary.points()).extracting(PointResult::status).containsOnly(Status.SATURATED);
  }

  @Test
  void anOverloadIsRecognisedAcrossShiftsThatLeaveEachPhaseTooShort() {
    String shifts =
        IntStream.range(6, 105)
            .mapToObj(
                at ->
                    "{ at = %ss, set.workload.jobs.arrivals.rate = %s }"
                        .formatted(at, 120 + at % 2))
            .collect(Collectors.joining(",", "shifts = [", "]"));

    PointResult point = TestStudies.point(QUEUE + shifts, "run.follow-up=0s");

    assertThat(point.status()).isEqualTo(Status.SATURATED);
    assertThat(point.phases().subList(20, 100))
        .filteredOn(phase -> phase.status() == Status.SATURATED)
        .hasSizeGreaterThan(70);
  }

  @Test
  void aBacklogBehindOneLongJobPassesAndIsNoOverload() {
    // The job takes the CPU from about 0 s to 120 s, and the period ends at 105 s.
    PointResult point =
        TestStudies.point(
            QUEUE
                + """
        workload.long { arrivals.terminals = 1, steps = [{ cpu = 120s, distribution = constant }, { delay = 1000d }] }
        """,
            "workload.jobs.arrivals.rate=20");

    assertThat(point.measured().workloadClass("jobs").orElseThrow().status())
        .isEqualTo(Status.UNSETTLED);
  }

  @Test
  void aStableClassBesideAnOverloadedOneKeepsItsAnswer() {
    PointResult point =
        TestStudies.point(
            """
        run { warmup = 10s, duration = 200s }
        workload.hi { arrivals.rate = 30, priority.cpu = 1, steps = [{ cpu = 10ms }] }
        workload.lo { arrivals.rate = 90, steps = [{ cpu = 10ms }] }
        """);

    assertThat(point.status()).isEqualTo(Status.SATURATED);
    assertThat(point.measured().classes())
        .extracting(ClassResult::status)
        .containsExactly(Status.OK, Status.SATURATED);
    // Cobham: the service time, and a residual service of 10 ms stretched by the class's own load.
    assertThat(first(point).responseTime().mean())
        .isCloseTo(0.01 + 0.01 / 0.7, within(first(point).responseTime().ci95()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      steps = [{ disk = 100ms }]  | machine.disks.count = 1 | disk of node 0
      steps = [{ delay = 100ms }] | machine.multiprogramming-level = 1   | machine.multiprogramming-level
      transaction { relation = t, selects = 1, updates = 1 } | machine.log.write-time = 100ms | waited for locks
      """)
  void theWarningNamesWhatTheBacklogWaitsFor(String work, String setting, String cause) {
    PointResult point =
        TestStudies.point(
            """
        database.t { tuples = 1, tuple-size = 100B, resident = 100%%  }
        workload.jobs { arrivals.rate = 15, %s }
        %s"""
                .formatted(work, setting));

    assertThat(point.status()).isEqualTo(Status.SATURATED);
    assertThat(point.warnings()).singleElement().asString().contains(cause);
  }

  @Test
  void anOverloadOfSlotsWithFewRequestsIsNeverOk() {
    Summary summary =
        TestStudies.run(
            "machine.multiprogramming-level = 1, workload.jobs { arrivals.rate = 1.2, steps = [{ delay = 1s }] }",
            "sweep.seed={from=1, to=40, step=1}");

    assertThat(summary.points()).extracting(PointResult::status).containsOnly(Status.SATURATED);
  }

  @Test
  void aPeriodThatIsMostlyOverloadedIsNotOkThoughItsEndDrains() {
    PointResult point =
        TestStudies.point(
            QUEUE + "shifts = [{ at = 95s, set.workload.jobs.arrivals.rate = 50 }]",
            "workload.jobs.arrivals.rate=120");

    assertThat(point.status()).isEqualTo(Status.UNSETTLED);
    assertThat(point.warnings()).last().asString().contains("working off an earlier backlog");
  }
}
