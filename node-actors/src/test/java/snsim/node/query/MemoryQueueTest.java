package snsim.node.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Time;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.node.query.profile.QueryProfile;

class MemoryQueueTest {
  /**
   * A join that spills and stores, on nodes whose memory only one such query can have at a time.
   */
  private static final String JOINS =
      """
      run { warmup = 0s, duration = 100s }
      machine { nodes = 3, memory = 160KiB }
      database.T.tuples = 6000
      workload.q {
        arrivals { terminals = 3, think-time = 0s }
        query.join { algorithm = hybrid-hash, memory = maximum, degree = 3, inner.scan.relation = T, outer.scan.relation = T }
        query.result = store
      }
      shifts = [{ at = 1us, set.workload.q.arrivals.terminals = 0 }]
      """;

  /** The limits fall before the placement, during the start, in the build and in the probe. */
  @ParameterizedTest
  @ValueSource(strings = {"1.3ms", "2ms", "2.8ms", "4ms", "300ms", "2500ms"})
  void aCancelledQueryLeavesNoFrameReservedOrAskedFor(String limit) {
    TestRun run = TestRun.of(JOINS + "workload.q.query.governor.time-limit = " + limit);

    assertThat(run.total("q", Counter.CANCELLED)).isEqualTo(3);
    for (int node = 0; node < 3; node++) {
      assertThat(run.meters(node).level(Gauge.MEMORY)).isZero();
      assertThat(run.meters(node).level(Gauge.MEMORY_QUEUE)).isZero();
    }
  }

  @Test
  void scansRunAheadOfTheMemoryOnlyIfTheyTakeNoLocks() {
    String updaters =
        "workload.t { arrivals.terminals = 0, transaction { relation = T, selects = 1, updates = 1 } }";

    assertThat(latestScanStartSeconds(JOINS)).isLessThan(0.1);
    assertThat(latestScanStartSeconds(JOINS + updaters)).isGreaterThan(5);
  }

  private static double latestScanStartSeconds(String hocon) {
    return TestRun.of(hocon).notes(QueryProfile.class).stream()
        .mapToDouble(query -> Time.seconds((double) query.operators().get(0).startNanos()))
        .max()
        .orElseThrow();
  }

  @Test
  void queriesThatQueueForMemoryRunInTurnAndReportTheirWait() {
    TestRun run = TestRun.of(JOINS);

    long[] ends = run.responseNanos("q").sorted().toArray();
    assertThat(ends).hasSize(3);
    assertThat(run.total("q", Counter.MEMORY_WAIT_NANOS))
        .as("the second waits for the first, and the third for the second")
        .isCloseTo((double) ends[0] + ends[1], withinPercentage(10));
  }
}
