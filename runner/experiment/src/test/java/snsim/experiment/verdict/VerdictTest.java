package snsim.experiment.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.experiment.TestStudies.QUEUE;
import static snsim.experiment.TestStudies.first;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.experiment.TestStudies;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Comparison;
import snsim.experiment.results.Estimate;
import snsim.experiment.results.Figure;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;
import snsim.experiment.results.Summary;

/** Each verdict names its cause, and its remedy works. */
@Tag("slow")
class VerdictTest {
  /** The table fits in the buffer, and takes over ten minutes to load. */
  private static final String COLD =
      """
      machine { memory = 40MiB, disks.cache-pages = 0 }
      database.t { tuples = 3000, tuple-size = 8KiB }
      workload.reads { arrivals.rate = 20, transaction.relation = t }
      """;

  private static final String SCANS =
      """
      machine { nodes = 2, memory = 4MiB }
      database.t { tuples = 4000, tuple-size = 100B }
      workload.q { arrivals.rate = 10, query { scan.relation = t, result = discard, governor.time-limit = 1000s } }
      """;

  @Test
  void requestsThatOutlastThePeriodAreFollowedToTheirEnd() {
    ClassResult jobs =
        first(
            TestStudies.point(
                """
        run { warmup = 0s, duration = 10s }
        workload.jobs { arrivals.terminals = 20, steps = [{ delay = 900s, distribution = constant }] }
        """));

    assertThat(jobs.responseTime().mean()).isEqualTo(900);
    assertThat(jobs.mean(Figure.COMPLETED)).isEqualTo(20);
    assertThat(jobs.mean(Figure.IN_FLIGHT)).isZero();
  }

  @Test
  void requestsThatOutlastTheFollowUpGiveALowerBound() {
    PointResult point =
        TestStudies.point(
            QUEUE, "workload.jobs.steps=[{delay=20s}]", "run.warmup=200s", "run.follow-up=1s");

    assertThat(point.status()).isEqualTo(Status.UNSETTLED);
    assertThat(first(point).isLowerBound()).isTrue();
    assertThat(first(point).mean(Figure.UNFINISHED))
        .isCloseTo(50 * 20 * Math.exp(-1.0 / 20), withinPercentage(15));
    assertThat(point.warnings())
        .singleElement()
        .asString()
        .contains("lower bounds", "run.follow-up");
  }

  @Test
  void aBufferThatIsStillFillingIsUnsettledAndAnAutomaticWarmupWaitsForIt() {
    PointResult cold = TestStudies.point(COLD);
    PointResult waited = TestStudies.point(COLD, "run.warmup=auto");

    assertThat(cold.status()).isEqualTo(Status.UNSETTLED);
    assertThat(cold.warnings())
        .singleElement()
        .asString()
        .contains("still filling", "run.warm-buffers");
    assertThat(waited.status()).isEqualTo(Status.OK);
    assertThat(first(waited).mean(Figure.DATA_HIT_RATE)).isGreaterThan(0.995);
  }

  @Test
  void aFewSlowReadsAmongManyFromADiskCacheThatIsStillFillingAreNoticed() {
    // After 500 s the cache lacks exp(-500 * 20 / 3000) = 4% of the pages, which cost 12% of the
    // time.
    PointResult point =
        TestStudies.point(
            COLD,
            "machine.memory=80KiB",
            "machine.disks.cache-pages=5000",
            "run.warmup=500s",
            "run.duration=30s");

    assertThat(point.warnings()).singleElement().asString().contains("still filling");
  }

  @Test
  void disksThatAreOverloadedOnlyWhileTheBufferIsColdAreNotSaturated() {
    PointResult point =
        TestStudies.point(
            COLD,
            "machine.disks.count=1",
            "workload.reads.arrivals.rate=150",
            "run.warmup=0s",
            "run.duration=15s");

    assertThat(point.status()).isEqualTo(Status.UNSETTLED);
    assertThat(point.warnings().get(0)).contains("still filling");
  }

  @Test
  void aQueueNearSaturationIsUnsettledUntilTheRunIsAsLongAsItsWarningSays() {
    String load = "workload.jobs.arrivals.rate=90";
    PointResult brief = TestStudies.point(QUEUE, load, "run.duration=15s");
    String advised =
        brief.warnings().get(0).replaceAll(".*Raise run.duration to (.*) or more.", "$1");

    assertThat(brief.status()).isEqualTo(Status.UNSETTLED);
    assertThat(TestStudies.point(QUEUE, load, "run.duration=" + advised).status())
        .isEqualTo(Status.OK);
  }

  @Test
  void aStartThatBiasesEveryReplicationAlikeIsUnsettled() {
    // All terminals start at once, so the first requests of each replication meet a long queue.
    PointResult point =
        TestStudies.point(
            """
        run { warmup = 0s, duration = 20s, replications = 10 }
        workload.jobs { arrivals.terminals = 100, steps = [{ cpu = 10ms }] }
        """);

    assertThat(point.status()).isEqualTo(Status.UNSETTLED);
    assertThat(point.warnings().get(0)).contains("run.warmup");
  }

  @Test
  void aStarvedClassNamesTheClassWithPriority() {
    PointResult point =
        TestStudies.point(
            """
        workload.hi { arrivals.terminals = 2, priority.cpu = 1, steps = [{ cpu = 10ms }] }
        workload.lo { arrivals { terminals = 3, think-time = 1s }, steps = [{ cpu = 10ms }] }
        """);

    assertThat(point.measured().classes())
        .extracting(ClassResult::status)
        .containsExactly(Status.OK, Status.TOO_FEW_SAMPLES);
    assertThat(point.warnings())
        .singleElement()
        .asString()
        .contains("hi has priority")
        .doesNotContain("run.duration");
  }

  @Test
  void aClassWhoseQueriesAreAllCancelledNamesItsGovernor() {
    PointResult point = TestStudies.point(SCANS, "workload.q.query.governor.time-limit=5ms");

    assertThat(first(point).responseTime()).isEqualTo(Estimate.NONE);
    assertThat(point.warnings())
        .singleElement()
        .asString()
        .contains("workload.q.query.governor.time-limit")
        .doesNotContain("run.duration");
  }

  @Test
  void anAlternativeThatCancelsMoreIsNotRankedThoughItsMeanIsLower() {
    Summary summary =
        TestStudies.run(
            SCANS
                + "sweep.variants.limit { tight.workload.q.query.governor.time-limit = 100ms, loose {} }");
    List<Comparison.Alternative> ranking = summary.comparisons().get(0).ranking();
    ClassResult tight = first(summary.points().get(ranking.get(1).point()));

    assertThat(ranking).extracting(Comparison.Alternative::label).containsExactly("loose", "tight");
    assertThat(ranking.get(1).whyNotRanked()).startsWith("cancels");
    assertThat(tight.isLowerBound()).isTrue();
    assertThat(tight.responseTime().mean())
        .isLessThan(first(summary.points().get(ranking.get(0).point())).responseTime().mean());
  }

  @Test
  void aPercentileHasAnIntervalOnlyWithFiveRequestsBeyondIt() {
    PointResult point = TestStudies.point(QUEUE, "workload.jobs.arrivals.rate=2");

    assertThat(first(point).get(Figure.P95).ci95()).isPositive();
    assertThat(first(point).get(Figure.P99).ci95()).isNaN();
    assertThat(point.warnings())
        .singleElement()
        .asString()
        .contains("p99 rests on too few samples");
  }

  @Test
  void aRunThatNeverSawARequestWaitDoesNotClaimThatNoneDoes() {
    // In M/D/1 at a load of 0.1%, a request waits 5 microseconds on average.
    ClassResult jobs =
        first(
            TestStudies.point(
                QUEUE,
                "workload.jobs.arrivals.rate=0.1",
                "run.duration=500s",
                "workload.jobs.steps=[{cpu=10ms, distribution=constant}]"));

    assertThat(jobs.responseTime().mean()).isCloseTo(0.01, within(1e-15));
    assertThat(jobs.responseTime().ci95()).isGreaterThan(5e-6);
  }

  @Test
  void aClassBehindRareLongRequestsIsUnsettledEvenIfNoneHappenedToCome() {
    // They arrive once in 1000 s and take 10 s, which makes the short class's long-run mean ten
    // times longer.
    PointResult point =
        TestStudies.point(
            QUEUE + "workload.long { arrivals.rate = 0.001, steps = [{ cpu = 10s }] }");

    assertThat(point.measured().workloadClass("long").orElseThrow().mean(Figure.ARRIVED)).isZero();
    assertThat(first(point).status()).isEqualTo(Status.UNSETTLED);
    assertThat(point.warnings().get(0)).contains("behind the long requests of long");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      arrivals { terminals = 1, think-time = 1000s }, steps = [{ cpu = 30s }]
      arrivals.rate = 0.001, query { scan.relation = t, result = discard }
      """)
  void soIsOneBesideARareTerminalOrQuery(String rare) {
    PointResult point =
        TestStudies.point(
            QUEUE
                + "database.t { tuples = 1000000, tuple-size = 100B }\nworkload.long { "
                + rare
                + " }");

    assertThat(first(point).status()).isEqualTo(Status.UNSETTLED);
    assertThat(point.warnings().get(0)).contains("behind the long requests of long");
  }

  @Test
  void aPeriodOfAFewResponseTimesIsNoAnswerIfManyRequestsQueueTogether() {
    Summary summary =
        TestStudies.run(
            """
        run { warmup = 300s, duration = 30s }
        workload.jobs { arrivals { terminals = 1000, think-time = 40s }, steps = [{ cpu = 50ms }] }
        sweep.seed = [1, 2, 3, 4, 5, 6]
        """);

    assertThat(summary.points()).extracting(PointResult::status).containsOnly(Status.UNSETTLED);
  }

  @Test
  void aLargeSteadyNumberOfRequestsInFlightIsNoTrend() {
    Summary summary =
        TestStudies.run(
            """
        run { warmup = auto, duration = 20s }
        workload.jobs { arrivals.rate = 20, steps = [{ delay = 50s, distribution = constant }, { cpu = 1ms }] }
        sweep.seed = [1, 2, 3, 4, 5, 6]
        """);

    assertThat(summary.points())
        .allSatisfy(
            point -> {
              assertThat(point.status()).isEqualTo(Status.OK);
              assertThat(point.measured().fromSeconds()).isBetween(45.0, 500.0);
            });
  }

  @Test
  void terminalsBesideAnOverloadAreNotToldToRunLonger() {
    PointResult point =
        TestStudies.point(
            QUEUE
                + "workload.users { arrivals { terminals = 20, think-time = 100ms }, steps = [{ cpu = 10ms }] }",
            "workload.jobs.arrivals.rate=120");

    assertThat(point.warnings().get(1))
        .contains("users is unsettled", "beside a class that is saturated");
  }

  @Test
  void aSmallTraceLeavesTheChecksOfTheOtherClassesOn(@TempDir Path folder) throws IOException {
    Path log = Files.writeString(folder.resolve("log.csv"), "time\n7\n");
    String traced =
        "workload.logged { arrivals.trace { time-unit = s, file = \""
            + log
            + "\" }, steps = [{ cpu = 1ms }] }";

    PointResult point =
        TestStudies.point(
            QUEUE + traced, "workload.jobs.steps=[{delay=100s}]", "run.follow-up=3000s");

    assertThat(first(point).status()).isEqualTo(Status.UNSETTLED);
  }

  @Test
  void aClassNearSaturationIsUnsettledAlsoBesideTerminalsAndLowerPriorities() {
    Summary summary =
        TestStudies.run(
            QUEUE
                + """
        workload.users { arrivals { terminals = 1, think-time = 1s }, steps = [{ cpu = 1ms }] }
        workload.batch { arrivals.rate = 1, priority.cpu = -1, steps = [{ cpu = 1ms }] }
        sweep.seed = [1, 2, 3, 4, 5, 6]
        """,
            "workload.jobs.arrivals.rate=96",
            "run.duration=60s");

    assertThat(summary.points())
        .extracting(point -> first(point).status())
        .containsOnly(Status.UNSETTLED);
  }
}
