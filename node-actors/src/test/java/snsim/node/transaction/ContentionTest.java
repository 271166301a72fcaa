package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;
import snsim.node.meter.Gauge;

/** Many transactions at once: deadlocks, group commit and debit-credit. */
class ContentionTest {
  private static final String HOT_ROWS =
      """
      run { warmup = 5s, duration = 100s }
      machine { nodes = 4, log.write-time = 2ms }
      database.t { tuples = 20, tuple-size = 100B }
      control.deadlock-interval = 50ms
      workload.w {
        arrivals { terminals = 12, think-time = 100ms }
        transaction { relation = t, selects = 4, updates = 4 }
      }
      """;

  /** Only the log takes time, and hardly any two transactions meet on a tuple. */
  private static final String LOG_BOUND =
      """
      run { warmup = 1s, duration = 10s }
      machine.log.write-time = 10ms
      costs { begin-transaction = 0, end-transaction = 0, start-io = 0, read-tuple = 1, write-tuple = 0 }
      machine.memory = 64MiB
      database.t { tuples = 1000000, tuple-size = 10B, resident = 100% }
      workload.w { arrivals.terminals = 20, transaction { relation = t, updates = 1 } }
      """;

  private static final String BANK =
      """
      run { warmup = 5s, duration = 20s }
      machine { nodes = 4, memory = 8MiB, log.write-time = 1ms }
      database {
        branches { tuples = 8, tuple-size = 100B }
        tellers { tuples = 80, tuple-size = 100B }
        accounts { tuples = 8000, tuple-size = 100B }
        history { tuples = 1000, tuple-size = 50B }
      }
      workload.w {
        arrivals.rate = 300
        transaction {
          relation = accounts
          debit-credit { branches = branches, tellers = tellers, history = history }
        }
      }
      """;

  @Test
  void littlesLawHoldsForTerminalsAndLockQueuesSoRestartsAreNotCompletions() {
    TestRun run = TestRun.of(HOT_ROWS);
    assertThat(run.perRequest("w", Counter.DEADLOCKS)).isGreaterThan(0.1);
    assertThat(run.throughput("w") * (run.responseSeconds("w") + 0.1))
        .isCloseTo(12, withinPercentage(2));
    assertThat(run.throughput("w") * run.perRequest("w", Counter.LOCK_NANOS) / 1e9)
        .isCloseTo(4 * run.mean(Gauge.LOCK_QUEUE), withinPercentage(1));
  }

  @Test
  void longQueuesWithoutACycleAbortNobody() {
    TestRun run =
        TestRun.of(
            HOT_ROWS
                + """
                run.duration = 10s, control.deadlock-interval = 1ms, database.t.tuples = 2
                workload.w.transaction { selects = 1, updates = 1 }
                """);
    assertThat(run.mean(Gauge.LOCK_QUEUE)).isGreaterThan(0.1);
    assertThat(run.total("w", Counter.DEADLOCKS)).isZero();
  }

  @Test
  void aLongTransactionDoesNotStarveAmongShortOnes() {
    TestRun run =
        TestRun.of(
            HOT_ROWS
                + """
                run.duration = 30s
                workload.long { arrivals.terminals = 1, transaction { relation = t, selects = 30, updates = 30 } }
                """);
    assertThat(run.total("long", Counter.DEADLOCKS)).isPositive();
    assertThat(run.measured("long", Counter.COMPLETED)).isGreaterThan(10);
  }

  @Test
  void pageLocksMakeMoreWaitsThanTupleLocks() {
    String mild = HOT_ROWS + "run.duration = 10s, database.t.tuples = 2000\n";
    TestRun tuples = TestRun.of(mild);
    TestRun pages = TestRun.of(mild + "machine.locks.granularity = page");
    assertThat(pages.mean(Gauge.LOCK_QUEUE)).isGreaterThan(5 * tuples.mean(Gauge.LOCK_QUEUE));
  }

  @Test
  void commitsThatComeDuringALogWriteShareTheNext() {
    // A terminal that is answered just misses the next write, so it commits in every second one.
    TestRun run = TestRun.of(LOG_BOUND);
    assertThat(run.throughput("w")).isCloseTo(20 / 0.020, withinPercentage(1));
  }

  @Test
  void aGroupWaitGathersEveryTerminalIntoOneWrite() {
    TestRun run = TestRun.of(LOG_BOUND + "machine.log.group-wait = 1ms");
    assertThat(run.throughput("w")).isCloseTo(20 / 0.011, withinPercentage(1));
  }

  @Test
  void debitCreditWritesFourTuplesAndLeavesItsNodeOnlyForRemoteAccounts() {
    TestRun run = TestRun.of(BANK);
    double pages =
        run.perRequest("w", Counter.DATA_HITS) + run.perRequest("w", Counter.DATA_MISSES);
    assertThat(pages).isCloseTo(4, withinPercentage(1));
    // Six of the seven other branches are on other nodes, and such an account takes six messages.
    assertThat(run.perRequest("w", Counter.PACKETS))
        .isCloseTo(0.15 * 6 / 7 * 6, withinPercentage(8));
    assertThat(run.total("w", Counter.DEADLOCKS)).isZero();
  }
}
