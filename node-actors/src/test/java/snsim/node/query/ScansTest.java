package snsim.node.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.kernel.Time;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.query.profile.QueryProfile;

class ScansTest {
  /** 1,000 data pages, 49 leaves and a root, on one node that caches nothing of note. */
  private static final String TABLE =
      """
      machine { nodes = 1, memory = 80KiB, disks.cache-pages = 4 }
      database.T { tuples = 20000, indexes = [clustered, unclustered] }
      workload.q.query { result = discard, scan.relation = T }
      """;

  private static final String SCAN = TABLE + "workload.q.query.scan ";

  @Test
  void aRelationScanReadsEveryPageWhateverItSelects() {
    OneQuery query = OneQuery.of(SCAN + "{ selectivity = 1% }");

    assertThat(query.count(Counter.DISK_READS)).isEqualTo(1000);
    assertThat(query.operator("scan").tuples()).isEqualTo(200);
  }

  @Test
  void aClusteredScanReadsAPathAndTheSelectedPages() {
    OneQuery query = OneQuery.of(SCAN + "{ selectivity = 10%, index = clustered }");

    assertThat(query.count(Counter.DISK_READS)).isEqualTo(2 + 100);
  }

  @Test
  void anUnclusteredScanAsksForAPageForEachTuple() {
    OneQuery query = OneQuery.of(SCAN + "{ selectivity = 10%, index = unclustered }");

    assertThat(references(query)).isEqualTo(2000);
    assertThat(query.count(Counter.INDEX_MISSES))
        .as("the root, and 2000 entries of 409 a leaf")
        .isBetween(6.0, 7.0);
  }

  @Test
  void sortedTupleIdsReadOnlyThePagesThatHoldAnyOnce() {
    OneQuery query =
        OneQuery.of(SCAN + "{ selectivity = 10%, index = unclustered, sort-tuple-ids = true }");

    assertThat(references(query)).isCloseTo(1000 * (1 - Math.pow(0.9, 20)), within(0.5));
    assertThat(query.count(Counter.DATA_HITS)).isZero();
  }

  @Test
  void oneTaskKeepsSeveralDisksBusyWithParallelReads() {
    String sorted = SCAN + "{ selectivity = 2%, index = unclustered, sort-tuple-ids = true }\n";

    double speedUp =
        OneQuery.of(sorted).seconds()
            / OneQuery.of(sorted + "workload.q.query.scan.io-parallelism = 5").seconds();

    assertThat(speedUp).isBetween(4.5, 5.0);
  }

  @Test
  void parallelReadsUseNoMoreCpusThanThereAreTasks() {
    String cpuBound =
        SCAN
            + "{ io-parallelism = 8 }\nmachine.cpu { count = 4, mips = 0.1 }, costs { start-io = 0, begin-transaction = 0, end-transaction = 0 }\n";
    double oneCpu = 20_000 * 500 / 0.1e6;

    assertThat(OneQuery.of(cpuBound + "workload.q.query.cpu-parallelism = 1").seconds())
        .isCloseTo(oneCpu, withinPercentage(1));
    assertThat(OneQuery.of(cpuBound).seconds()).isCloseTo(oneCpu / 4, withinPercentage(1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "index = clustered",
        "index = unclustered",
        "index = unclustered, sort-tuple-ids = true"
      })
  void emptyFragmentsEndTheirScans(String access) {
    OneQuery query =
        OneQuery.of(
            SCAN
                + "{ "
                + access
                + " }\nmachine.nodes = 4, database.T.tuples = 2, workload.q.query.result = return");

    assertThat(query.operator("return").tuples()).isEqualTo(2);
  }

  @Test
  void aSequentialStartTakesARoundTripAndAStartForEachNode() {
    String idle =
        """
        machine { nodes = 11, groups { front { from = 0, to = 1 }, data { from = 1, to = 11 } } }
        costs { send-message = 0, receive-message = 0, start-scan = 200000 }
        database.T { tuples = 0, placement.nodes = data }
        workload.q { arrivals.nodes = front, query { result = discard, scan.relation = T } }
        """;

    double extra =
        OneQuery.of(idle + "workload.q.query.start = sequential").seconds()
            - OneQuery.of(idle).seconds();

    assertThat(extra).isCloseTo(9 * (2 * 0.0005 + 0.010), within(1e-6));
  }

  @Test
  void aSequentialStartTakesARoundTripForEachOperatorOnANode() {
    String idle =
        """
        machine { nodes = 11, groups { front { from = 0, to = 1 }, data { from = 1, to = 11 } } }
        costs { send-message = 0, receive-message = 0 }
        control.join-policy = data-nodes
        database.T { tuples = 0, placement.nodes = data }
        workload.q { arrivals.nodes = front, query.result = store }
        workload.q.query.join { algorithm = hybrid-hash, inner.scan.relation = T, outer.scan.relation = T }
        """;

    double extra =
        OneQuery.of(idle + "workload.q.query.start = sequential").seconds()
            - OneQuery.of(idle).seconds();

    assertThat(extra)
        .as("a store and a join on ten nodes in place of one message, and nine more for each scan")
        .isCloseTo((19 + 2 * 9) * 2 * 0.0005, within(1e-6));
  }

  @Test
  void aScanPicksEachOfItsAlternativesAsOftenAsItsRelation() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 20s }
            database { A { tuples = 1, count = 9 }, B.tuples = 2, C.tuples = 3 }
            workload.q { arrivals.rate = 45, query { result = discard, scan { relation = A, alternatives = [B, C] } } }
            """);

    List<Long> sizes =
        run.notes(QueryProfile.class).stream().map(q -> q.operators().get(0).tuples()).toList();

    for (long size = 1; size <= 3; size++) {
      assertThat((double) Collections.frequency(sizes, size) / sizes.size())
          .as("a third of 900 queries, within three standard deviations")
          .isCloseTo(1 / 3.0, within(0.047));
    }
  }

  @Test
  void aSlowReceiverPacesItsSender() {
    OneQuery query =
        OneQuery.of(
            """
            machine { nodes = 2, groups { data { from = 0, to = 1 }, front { from = 1, to = 2, cpu.mips = 0.2 } } }
            costs.apply-predicate = 0, costs.aggregate-tuple = 10000
            costs { send-message = 0, receive-message = 0, copy-page = 0 }
            database.T { tuples = 4000, placement.nodes = data }
            workload.q { arrivals.nodes = front, query.aggregate { early = false, input.scan.relation = T } }
            """);

    double lead =
        Time.seconds(
            (double) query.operator("aggregate").endNanos() - query.operator("scan").endNanos());
    assertThat(lead)
        .as("16 packets queued and one in hand, at a second each, of 200")
        .isBetween(16.0, 17.1);
  }

  @Test
  void lookupsUnderCursorStabilityCannotDeadlockWithUpdates() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 200s }
            control.deadlock-interval = 100ms
            database { T { tuples = 100, indexes = [unclustered] }, S.tuples = 5 }
            workload.t.arrivals { terminals = 3, think-time = 10ms }
            workload.t.transaction { relation = T, selects = 3, updates = 3 }
            workload.q.arrivals { terminals = 2, think-time = 0s }
            workload.q.query {
              isolation = cursor-stability
              join.algorithm = nested-loop
              join { inner.scan { relation = T, index = unclustered }, outer.scan.relation = S }
            }
            shifts = [{ at = 5s, set.workload { q.arrivals.terminals = 0, t.arrivals.terminals = 0 } }]
            """);

    assertThat(run.total("q", Counter.COMPLETED))
        .isEqualTo(run.total("q", Counter.ARRIVED))
        .isPositive();
  }

  @Test
  void eachQueryFindsAColdBufferEmpty() {
    String again =
        TABLE
            + "machine.memory = 16MiB, run.duration = 30s, workload.q.arrivals { terminals = 1, think-time = 1s }\n";

    TestRun warm = TestRun.of(again);
    TestRun cold = TestRun.of(again + "machine.buffer.cold = true");

    assertThat(warm.total("q", Counter.DATA_MISSES)).isEqualTo(1000);
    assertThat(warm.total("q", Counter.DATA_HITS)).isGreaterThanOrEqualTo(1000);
    assertThat(cold.total("q", Counter.COMPLETED)).isGreaterThan(1);
    assertThat(cold.total("q", Counter.DATA_HITS)).isZero();
  }

  private static double references(OneQuery query) {
    return query.count(Counter.DATA_HITS) + query.count(Counter.DATA_MISSES);
  }
}
