package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.control.layout.CatalogBuilder;
import snsim.control.registry.Policies;
import snsim.kernel.random.RandomStreams;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.workload.catalog.Catalog;

/** A shift changes the requests that arrive after it, and not those under way. */
class ShiftedRequestsTest {
  /** One writer, whose commit takes two seconds, holds its lock on the only page from time 0. */
  private static final String SLOW_WRITER =
      """
      run { warmup = 0s, duration = 3s }
      machine.log.write-time = 2s
      database.t { tuples = 1, resident = 100% }
      workload.writer { arrivals.terminals = 1, transaction { relation = t, updates = 1 } }
      """;

  private static double[] byNode(TestRun run, Counter counter) {
    return IntStream.range(0, run.scenario().machine().nodes())
        .mapToDouble(node -> run.meters(node).count(0, counter))
        .toArray();
  }

  @Test
  void aJobUnderWayKeepsItsStepsOnEveryNode() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 4s }
            machine { nodes = 2, network.latency = 1ms }
            workload.jobs {
              arrivals.terminals = 1
              steps = [
                { delay = 1s, distribution = constant }
                { delay = 2s, distribution = constant, node = 1 }
              ]
            }
            shifts = [{ at = 500ms, set.workload.jobs.steps = [{ cpu = 600ms, distribution = constant }] }]
            """);

    assertThat(run.responseNanos("jobs")).containsExactly(3_001_000_000L, 600_000_000L);
  }

  @Test
  void aJobUnderWayKeepsItsPriority() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 3500ms }
            workload {
              early { arrivals.terminals = 2, steps = [{ disk = 1s, distribution = constant }], priority.disk = 1 }
              late { arrivals.terminals = 1, steps = [{ disk = 1s, distribution = constant }], priority.disk = -1 }
            }
            machine.disks.count = 1
            shifts = [{ at = 500ms, set.workload { early = null, late.priority.disk = 2 } }]
            """);

    assertThat(run.responseNanos("late")).containsExactly(3_000_000_000L);
  }

  @Test
  void terminalsMoveToTheirNewNodes() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 0s, duration = 9500ms }
            machine { nodes = 4, groups.front.to = 2 }
            workload.jobs { arrivals { terminals = 3, nodes = front }, steps = [{ delay = 1s, distribution = constant }] }
            shifts = [{ at = 3800ms, set { machine.groups.back.from = 2, workload.jobs.arrivals.nodes = back } }]
            """);

    // A terminal sends four requests before the shift, and six after it.
    assertThat(byNode(run, Counter.ARRIVED)).containsExactly(8, 4, 12, 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"any", "local"})
  void aHotSpotMovesToOtherNodes(String locality) {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 1s, duration = 10s }
            machine { nodes = 4, cpu.mips = 1000, memory = 64KiB, disks { access-time = 100us, cache-pages = 0 } }
            database.t.tuples = 1000002
            workload.reads {
              arrivals.rate = 0
              transaction { relation = t, access { pattern = hot-spot, hot-tuples = 10%, hot-accesses = 70% } }
            }
            shifts = [{ at = 1s, set {
              machine.groups.third { from = 2, to = 3 }
              workload.reads { arrivals.rate = 1000, transaction.access.hot-nodes = third }
            } }]
            """
                + "workload.reads.transaction.locality = "
                + locality);

    // Every look-up reads a page. Of the cold tuples, the hot node has 15 parts in 90.
    double all = run.total("reads", Counter.DISK_READS);
    double cold = 0.3 * 25 / 90;
    assertThat(byNode(run, Counter.DISK_READS))
        .containsExactly(
            new double[] {cold * all, cold * all, 0.75 * all, cold * all}, within(0.013 * all));
  }

  @Test
  void aFamilysSkewMovesItsLoadToTheHottestMember() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 1s, duration = 10s }
            machine { nodes = 3, cpu.mips = 1000, memory = 256KiB, disks { count = 32, cache-pages = 0 } }
            database.t { tuples = 100000, count = 3, placement.degree = 1 }
            workload.reads { arrivals.rate = 0, transaction.relation = t }
            shifts = [{ at = 1s, set { database.t { skew = 1, hottest = 2 }, workload.reads.arrivals.rate = 1000 } }]
            """);

    // The weights 1, 1/2 and 1/3 are 6, 3 and 2 elevenths.
    double part = run.total("reads", Counter.DISK_READS) / 11;
    Catalog catalog =
        CatalogBuilder.catalog(run.scenario(), new RandomStreams(1, 0), Policies.builtIn());
    double[] reads = byNode(run, Counter.DISK_READS);
    assertThat(
            IntStream.range(0, 3)
                .mapToDouble(member -> reads[catalog.nodesOf(member)[0]])
                .toArray())
        .containsExactly(new double[] {3 * part, 2 * part, 6 * part}, within(0.17 * part));
  }

  @Test
  void readersThatBecomeWritersLockTheirTuple() {
    TestRun run =
        TestRun.of(
            """
            run { warmup = 2s, duration = 10s }
            machine { cpu.mips = 10000, log.write-time = 10ms }
            database.t { tuples = 1, resident = 100% }
            workload.users { arrivals { terminals = 5, think-time = 1ms }, transaction.relation = t }
            shifts = [{ at = 1s, set.workload.users.transaction.updates = 1 }]
            """);

    // Each holds the only tuple through its commit, so no two commit together.
    assertThat(run.throughput("users")).isCloseTo(100, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "repeatable-read, 1.5",
    "cursor-stability, 1.5",
    "commit-lsn, 1.5",
    "versions, 0",
    "unlocked, 0"
  })
  void aScanThatAShiftAddsMeetsTheWriterThatWasThereBefore(String isolation, double waitSeconds) {
    TestRun run =
        TestRun.of(
            SLOW_WRITER
                + """
                shifts = [{ at = 500ms, set.workload {
                  writer = null
                  scan { arrivals.terminals = 1, query { scan.relation = t, isolation = %s } }
                } }]
                """
                    .formatted(isolation));

    assertThat(run.total("scan", Counter.LOCK_NANOS) / 1e9).isCloseTo(waitSeconds, within(0.01));
    assertThat(run.mean(Gauge.VERSION_PAGES) > 0).isEqualTo(isolation.equals("versions"));
  }
}
