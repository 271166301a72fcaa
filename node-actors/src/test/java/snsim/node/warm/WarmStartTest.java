package snsim.node.warm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

class WarmStartTest {
  /** 100,000 frames and a table of 400,000 pages, of which a run reads too few to matter. */
  private static final String LARGE =
      """
      run { warmup = 0s, duration = 4s, warm-buffers = true }
      machine { memory = 800000KiB, cpu.mips = 2000, log.write-time = 10us }
      machine.disks { count = 4, access-time = 100us, cache-pages = 0 }
      database.t { tuples = 400000, tuple-size = 8KiB }
      workload.a { arrivals.rate = 100, transaction { relation = t, selects = 10 } }
      """;

  /** Three standard deviations of a share of 4,000 references. */
  private static final double SAMPLING = 0.024;

  private static double hitRate(TestRun run, String className) {
    double hits = run.measured(className, Counter.DATA_HITS);
    return hits / (hits + run.measured(className, Counter.DATA_MISSES));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "transaction { relation = t, updates = 1, access.pattern = zipf }",
        "transaction { relation = t, locality = local, access.pattern = hot-spot }",
        "transaction { relation = t, update-statement { index = clustered, selectivity = 1% } }",
        "transaction { relation = t, update-statement { index = unclustered, selectivity = 0.1% } }",
        "transaction { relation = t, debit-credit { branches = b, tellers = b, history = h } }",
        "query.scan { relation = t, alternatives = [family] }",
        "query.scan { relation = t, index = clustered, selectivity = 10% }",
        "query.scan { relation = t, index = unclustered, selectivity = 1% }",
        "query.join { algorithm = nested-loop, outer.scan.relation = b, inner.scan { relation = t, index = unclustered } }"
      })
  void whatFitsIsNeverReadWithItsIndexes(String work) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 1s, warm-buffers = true }
            machine { nodes = 3, memory = 16MiB, extent-pages = 16, cpu.mips = 1000 }
            database {
              t { tuples = 30000, indexes = [clustered, unclustered], resident = 10%% }
              family { tuples = 500, count = 10, skew = 1, placement.degree = 2 }
              b.tuples = 6
              h.tuples = 3000
              unused.tuples = 1000000
            }
            workload.a { arrivals.rate = 30, %s }
            """
                .formatted(work));

    assertThat(run.total("a", Counter.DATA_HITS)).isPositive();
    assertThat(run.total("a", Counter.DISK_READS)).isZero();
  }

  @Test
  void underUniformAccessTheHitRateIsTheShareThatFitsAndNothingIsNewlyCached() {
    TestRun run = TestRun.of(LARGE);

    assertThat(hitRate(run, "a")).isCloseTo(0.25, within(SAMPLING));
    assertThat(run.total("a", Counter.NEWLY_CACHED_PAGES)).isZero();
  }

  @Test
  void aHotSpotHasTheShareOfTheBufferThatLruGivesIt() {
    TestRun run = TestRun.of(LARGE + "workload.a.transaction.access.pattern = hot-spot");

    // A hot page is used 16 times as often. If x of the cold pages are out, x^16 of the hot ones
    // are, and 80,000 (1 - x^16) + 320,000 (1 - x) = 100,000 gives x = 0.8951.
    assertThat(hitRate(run, "a")).isCloseTo(0.8 * 0.830 + 0.2 * 0.105, within(SAMPLING));
  }

  @Test
  void theBusierOfTwoClassesHasMoreOfTheBuffer() {
    TestRun run =
        TestRun.of(
            LARGE
                + """
                database.u = ${database.t}
                workload.b {
                  arrivals { terminals = 2000, think-time = 10s }
                  transaction { relation = u, selects = 10 }
                }
                """);

    // Class b is twice as busy, so (1 - x) + (1 - x^2) = 1/4, and x = 0.914.
    assertThat(hitRate(run, "a")).isCloseTo(0.086, within(0.014));
    assertThat(hitRate(run, "b")).isCloseTo(0.164, within(0.014));
  }

  @Test
  void theHeadOfAZipfDistributionIsInTheBufferFromTheStart() {
    String zipf =
        LARGE
            + """
            machine { nodes = 2, memory = 4000KiB }
            workload.a.transaction.access.pattern = zipf
            """;

    TestRun settled =
        TestRun.of(zipf + "run { warm-buffers = false, warmup = 6s, duration = 10s }");
    TestRun warm = TestRun.of(zipf + "run.duration = 1s");

    assertThat(hitRate(warm, "a")).isCloseTo(hitRate(settled, "a"), within(2 * SAMPLING));
  }

  @Test
  void dirtyPagesStartAtTheirLimitSoEachNewlyChangedPageCausesAWrite() {
    TestRun run = TestRun.of(LARGE + "workload.a.transaction.updates = 10");

    assertThat(run.mean(Gauge.MEMORY)).isCloseTo(0.25, within(0.001));
    assertThat(hitRate(run, "a")).isCloseTo(0.25, within(SAMPLING));
    // One page in 16 is dirty already. The log takes two images of each tuple, and the headers.
    int log = 2 * 10 + 1;
    assertThat(run.perRequest("a", Counter.DISK_WRITES) - log)
        .isCloseTo(10 * 15 / 16.0, withinPercentage(3));
  }

  @Test
  void aScanThatIsLongerThanTheBufferFindsNoneOfItsPages() {
    TestRun run =
        TestRun.of(
            LARGE
                + """
                machine { extent-pages = 128, disks.model = solid-state, disks.transfer-rate = 5GB/s }
                workload.a { arrivals { rate = null, terminals = 1 }, transaction = null }
                workload.a.query { scan.relation = t, result = discard }
                """);

    assertThat(run.total("a", Counter.COMPLETED)).isPositive();
    assertThat(hitRate(run, "a")).isZero();
  }

  @Test
  void theDisksOwnCachesAreWarmToo() {
    TestRun run = TestRun.of(LARGE + "machine { memory = 400KiB, disks.cache-pages = 50000 }");

    // Half of the 1,000 reads a second take 100 us of one of four disks.
    assertThat(run.mean(Gauge.DISK)).isCloseTo(0.5 * 1000 * 100e-6 / 4, withinPercentage(15));
    assertThat(run.total("a", Counter.NEWLY_CACHED_PAGES)).isZero();
  }

  @Test
  void aColdBufferStillDropsItsCleanPagesAtEachScan() {
    TestRun run =
        TestRun.of(
            LARGE
                + """
                machine.buffer.cold = true
                database.t.tuples = 100
                workload.a { arrivals { rate = null, terminals = 1 }, transaction = null }
                workload.a.query.scan.relation = t
                """);

    assertThat(hitRate(run, "a")).isZero();
  }

  @Test
  void aHotSpotIsWarmOnItsOwnNodesAndWhereItWrapsRound() {
    TestRun run =
        TestRun.of(
            LARGE
                + """
                machine { nodes = 2, memory = 400000KiB, groups.second.from = 1 }
                workload.a.transaction.access {
                  pattern = hot-spot, hot-tuples = 10%, hot-accesses = 100%, hot-from = 90%, hot-nodes = second
                }
                """);

    // The 40,000 hot pages fit in the second node's 50,000 frames.
    assertThat(run.meters(1).count(0, Counter.DATA_HITS)).isPositive();
    assertThat(run.meters(0).count(0, Counter.DATA_HITS)).isZero();
    assertThat(run.total("a", Counter.DISK_READS)).isZero();
  }
}
