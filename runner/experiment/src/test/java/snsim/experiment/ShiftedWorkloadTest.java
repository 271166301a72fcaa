package snsim.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static snsim.experiment.TestStudies.point;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import snsim.experiment.results.ClassResult;
import snsim.experiment.results.Figure;
import snsim.experiment.results.OperatorResult;
import snsim.experiment.results.Period;
import snsim.experiment.results.PointResult;
import snsim.experiment.results.Status;

/** After a shift of the workload, each phase has the figures that theory gives for it. */
@Tag("slow")
class ShiftedWorkloadTest {
  /**
   * 1,000 pages of 20 tuples, with no index. Look-ups take so little time that 500 fit in a second.
   */
  private static final String LOOKUPS =
      """
      run { warmup = 10s, duration = 60s }
      machine { cpu.mips = 1000, disks { count = 32, cache-pages = 0 } }
      database.t.tuples = 20000
      workload.reads { arrivals.rate = 500, transaction.relation = t }
      """;

  private static ClassResult in(PointResult point, int phase, String name) {
    return point.phases().get(phase).workloadClass(name).orElseThrow();
  }

  /** Checks a count against a Poisson mean, to three standard deviations. */
  private static void assertPoisson(double count, double mean) {
    assertThat(count).isCloseTo(mean, within(3 * Math.sqrt(mean)));
  }

  @Test
  void arrivalsFollowEachPhaseAsClassesComeGoAndChangeTheirKindOfArrivals() {
    PointResult point =
        point(
            """
            run { warmup = 0s, duration = 120s }
            machine.nodes = 3
            workload.old { arrivals.rate = 100, steps = [{ delay = 50ms }] }
            shifts = [
              { at = 30s, set.workload.added { arrivals.rate-per-node = 20, steps = [{ delay = 10ms }] } }
              { at = 60s, set.workload.old.arrivals { terminals = 20, think-time = 50ms } }
              { at = 90s, set.workload { old.arrivals.rate = 40, added = null } }
            ]
            """);

    // Twenty terminals with a cycle of 100 ms send 200 requests a second.
    double[] old = {100, 100, 200, 40};
    double[] added = {0, 60, 60, 0};
    for (int phase = 0; phase < old.length; phase++) {
      assertPoisson(in(point, phase, "old").mean(Figure.ARRIVED), 30 * old[phase]);
      assertPoisson(in(point, phase, "added").mean(Figure.ARRIVED), 30 * added[phase]);
    }
    ClassResult whole = point.measured().workloadClass("added").orElseThrow();
    assertThat(whole.mean(Figure.COMPLETED)).isEqualTo(whole.mean(Figure.ARRIVED));
    assertThat(whole.responseTime().mean()).isCloseTo(0.01, withinPercentage(5));
    assertThat(in(point, 0, "added").responseTime().exists()).isFalse();
    assertThat(point.status()).isEqualTo(Status.OK);
  }

  @Test
  void anAddedClassLeavesTheOthersRequestsAsTheyWere() {
    String alone =
        "run.duration = 20s\nworkload.old { arrivals.rate = 100, steps = [{ delay = 50ms }] }\n";
    String shift =
        "shifts = [{ at = 15s, set.workload.added { arrivals.rate = 9, steps = [{ delay = 1s }] } }]";

    ClassResult beside = TestStudies.first(point(alone + shift));

    assertThat(beside.name()).isEqualTo("old");
    assertThat(beside.responseTime().mean())
        .isCloseTo(TestStudies.first(point(alone)).responseTime().mean(), within(1e-12));
  }

  @Test
  void waitsFollowCobhamsFormulaAsPrioritiesChange() {
    PointResult point =
        point(
            """
            run { warmup = 10s, duration = 4500s }
            machine.cpu.discipline = fcfs
            workload {
              a { arrivals.rate = 30, steps = [{ cpu = 10ms }] }
              b { arrivals.rate = 30, steps = [{ cpu = 10ms }] }
            }
            shifts = [
              { at = 1510s, set.workload.a.priority.cpu = 1 }
              { at = 3010s, set.workload.b.priority.cpu = 2 }
            ]
            """);

    // The work in service is 6 ms on average. It is divided by 1 - 0.6 without priorities, by
    // 1 - 0.3 for the first class served, and by both for the second.
    double even = 0.01 + 0.006 / 0.4;
    double first = 0.01 + 0.006 / 0.7;
    double second = 0.01 + 0.006 / 0.7 / 0.4;
    double[][] expected = {{even, even}, {first, second}, {second, first}};
    for (int phase = 0; phase < expected.length; phase++) {
      assertThat(in(point, phase, "a").responseTime().mean())
          .isCloseTo(expected[phase][0], withinPercentage(4));
      assertThat(in(point, phase, "b").responseTime().mean())
          .isCloseTo(expected[phase][1], withinPercentage(4));
    }
  }

  @Test
  void theHitRateFollowsThePatternOfAccess() {
    PointResult point =
        point(
            LOOKUPS
                + """
                machine.memory = 1600KiB
                shifts = [{ at = 30s, set.workload.reads.transaction.access {
                  pattern = hot-spot, hot-tuples = 2%, hot-accesses = 50%
                } }]
                """);

    // 200 frames hold a fifth of the pages. Later they hold the 20 hot pages, and 180 of the rest.
    assertThat(in(point, 0, "reads").mean(Figure.DATA_HIT_RATE)).isCloseTo(0.2, within(0.012));
    assertThat(in(point, 1, "reads").mean(Figure.DATA_HIT_RATE))
        .isCloseTo(0.5 + 0.5 * 180 / 980, within(0.012));
  }

  @Test
  void aHotSpotThatMovesMissesOnceForEachOfItsNewPages() {
    PointResult point =
        point(
            LOOKUPS
                + """
                machine.memory = 1200KiB
                workload.reads.transaction.access { pattern = hot-spot, hot-tuples = 10%, hot-accesses = 100% }
                shifts = [
                  { at = 20s, set.workload.reads.transaction.access.hot-from = 50% }
                  { at = 40s, set.workload.reads.transaction.access.hot-from = 53% }
                ]
                """);

    // The hot spot has 100 pages. The second move keeps 70 of them.
    double[] misses = {0, 100, 30};
    for (int phase = 0; phase < misses.length; phase++) {
      ClassResult reads = in(point, phase, "reads");
      assertThat((1 - reads.mean(Figure.DATA_HIT_RATE)) * reads.mean(Figure.ARRIVED))
          .isCloseTo(misses[phase], within(0.5));
    }
  }

  @Test
  void aClassThatWasSaturatedThroughoutItsShortLifeIsNotOk() {
    PointResult point =
        point(
            TestStudies.QUEUE
                + """
                machine { nodes = 2, groups { own.to = 1, other.from = 1 } }
                workload.jobs.arrivals.nodes = own
                shifts = [
                  { at = 20s, set.workload.burst { arrivals { rate = 200, nodes = other }, steps = [{ cpu = 10ms }] } }
                  { at = 40s, set.workload.burst = null }
                ]
                """);

    ClassResult burst = point.measured().workloadClass("burst").orElseThrow();
    assertThat(in(point, 1, "burst").status()).isEqualTo(Status.SATURATED);
    assertThat(burst.status()).isEqualTo(Status.UNSETTLED);
    assertThat(burst.mean(Figure.IN_FLIGHT)).isZero();
    assertThat(TestStudies.first(point).status()).isEqualTo(Status.OK);
  }

  @Test
  void eachPhaseShowsItsOwnPlanThoughOldQueriesEndInIt() {
    PointResult point =
        point(
            """
            run { warmup = 0s, duration = 40s }
            database.t.tuples = 2000
            workload.q { arrivals.terminals = 2, query.scan.relation = t }
            shifts = [{ at = 20s, set.workload.q.query.aggregate.input.scan.relation = t }]
            """);

    assertThat(operators(in(point, 0, "q"))).noneMatch(label -> label.contains("aggregate"));
    assertThat(operators(in(point, 1, "q"))).anyMatch(label -> label.contains("aggregate"));
  }

  @Test
  void aPeriodIsUnsettledIfMostRequestsMetAnOverloadOrItsBacklog() {
    // A fifth of the requests arrive before the overload, and the backlog never drains.
    PointResult point =
        point(
            """
            run { warmup = 0s, duration = 300s }
            workload.w { arrivals.rate = 50, steps = [{ cpu = 10ms }] }
            shifts = [
              { at = 100s, set.workload.w.arrivals.rate = 150 }
              { at = 200s, set.workload.w.arrivals.rate = 70 }
            ]
            """);

    assertThat(point.phases())
        .map(Period::status)
        .containsExactly(Status.OK, Status.SATURATED, Status.UNSETTLED);
    assertThat(point.status()).isEqualTo(Status.UNSETTLED);
  }

  private static List<String> operators(ClassResult result) {
    return result.plan().operators().stream().map(OperatorResult::label).toList();
  }
}
