package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;
import snsim.workload.scenario.Isolation;

/** A scan of 500 pages a node, beside updaters who seldom meet each other. */
class IsolationTest {
  private static final String SCAN_BESIDE_UPDATERS =
      """
      run { warmup = 0s, duration = 40s }
      machine { nodes = 2, memory = 1MiB, log.write-time = 1ms }
      database.t { tuples = 20000 }
      workload {
        updates {
          arrivals { terminals = 20, think-time = 200ms }
          transaction { relation = t, updates = 1, locality = local }
        }
        scans { arrivals.terminals = 1, query.scan { relation = t, selectivity = 1% } }
      }
      """;

  @Test
  void updatersWaitLessFromRepeatableReadToCursorStabilityToVersions() {
    double repeatable = updatersWait(run("repeatable-read", ""));
    double cursor = updatersWait(run("cursor-stability", ""));
    double versions = updatersWait(run("versions", ""));
    assertThat(repeatable).isGreaterThan(20 * cursor);
    assertThat(cursor).isGreaterThan(5 * versions);
    assertThat(updatersWait(run("commit-lsn", ""))).isLessThan(cursor);
  }

  @Test
  void versionsCostSpaceAndIoThatUnlockedReadsDoNot() {
    TestRun versions = run("versions", "");
    TestRun unlocked = run("unlocked", "");
    assertThat(versions.total("scans", Counter.LOCK_NANOS)).isZero();
    assertThat(unlocked.total("scans", Counter.LOCK_NANOS)).isZero();
    assertThat(unlocked.mean(Gauge.VERSION_PAGES)).isZero();
    assertThat(unlocked.total("updates", Counter.TEMP_IO_PAGES)).isZero();

    // A scan is nearly always running, and 8192 / 400 versions fill a page.
    double filled = versions.total("updates", Counter.COMPLETED) * 400 / 8192;
    assertThat(versions.total("updates", Counter.TEMP_IO_PAGES)).isBetween(0.9 * filled, filled);
    assertThat(pagesPerScan(unlocked)).isLessThanOrEqualTo(1000);
    assertThat(pagesPerScan(versions)).isGreaterThan(1000);
    // The pool grows evenly during each scan, so it averages half of what one scan leaves.
    double perScanAndNode = filled / versions.total("scans", Counter.ARRIVED) / 2;
    assertThat(versions.mean(Gauge.VERSION_PAGES))
        .isBetween(0.4 * perScanAndNode, 0.6 * perScanAndNode);
  }

  @Test
  void commitLsnSavesTheLockOnEveryPageThatNobodyIsChanging() {
    String oneScan =
        """
        costs.lock = 1000, workload.updates.arrivals.terminals = 0
        shifts = [{ at = 1ns, set.workload.scans.arrivals.terminals = 0 }]
        """;
    double cursor = run("cursor-stability", oneScan).total("scans", Counter.INSTRUCTIONS);
    double shortcut = run("commit-lsn", oneScan).total("scans", Counter.INSTRUCTIONS);
    assertThat(Math.round(cursor - shortcut)).isEqualTo(1000 * 1000);
  }

  @Test
  void indexJoinsAndUpdatersAllEndUnderEveryIsolation() {
    String tangle =
        """
        run.duration = 30s, control { deadlock-interval = 20ms, report-interval = 10s }
        database.t { tuples = 400, indexes = [unclustered] }
        workload.updates { arrivals.think-time = 20ms, transaction { selects = 3, updates = 3, locality = any } }
        workload.scans.arrivals.terminals = 0
        workload.joins {
          arrivals.terminals = 3
          query.join {
            algorithm = nested-loop
            outer.scan { relation = t, selectivity = 20% }
            inner.scan { relation = t, index = unclustered }
          }
        }
        shifts = [{ at = 2s, set.workload { updates.arrivals.terminals = 0, joins.arrivals.terminals = 0 } }]
        """;
    for (Isolation isolation : Isolation.values()) {
      String name = isolation.name().toLowerCase(Locale.ROOT).replace('_', '-');
      TestRun run =
          TestRun.of(SCAN_BESIDE_UPDATERS + tangle + "workload.joins.query.isolation = " + name);
      assertThat(run.total("joins", Counter.COMPLETED))
          .as(name)
          .isPositive()
          .isEqualTo(run.total("joins", Counter.ARRIVED));
      assertThat(run.total("updates", Counter.IN_FLIGHT)).as(name).isZero();
      assertThat(run.meters(0).level(Gauge.VERSION_PAGES)).as(name).isZero();
    }
  }

  private static double pagesPerScan(TestRun run) {
    return (run.total("scans", Counter.DATA_HITS) + run.total("scans", Counter.DATA_MISSES))
        / run.total("scans", Counter.ARRIVED);
  }

  private static TestRun run(String isolation, String changes) {
    return TestRun.of(
        SCAN_BESIDE_UPDATERS + changes + "\nworkload.scans.query.isolation = " + isolation);
  }

  private static double updatersWait(TestRun run) {
    return run.perRequest("updates", Counter.LOCK_NANOS);
  }
}
