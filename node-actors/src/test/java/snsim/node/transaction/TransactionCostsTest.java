package snsim.node.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import snsim.node.machine.TestRun;
import snsim.node.meter.Counter;

/**
 * One transaction from node 0, counted on paper. A page holds 20 tuples or 409 index entries, and
 * the table lies on node 1 unless a test says otherwise.
 */
class TransactionCostsTest {
  private static final String ONE_TRANSACTION =
      """
      run { warmup = 0s, duration = 100s }
      machine {
        nodes = 2, memory = 8MiB
        groups { front { from = 0%, to = 50% }, back { from = 50%, to = 100% } }
      }
      control.report-interval = 1000s
      database.t { tuples = 2000, indexes = [clustered, unclustered], placement.nodes = back }
      workload.w { arrivals.terminals = 1, transaction.relation = t }
      shifts = [{ at = 1ns, set.workload.w.arrivals.terminals = 0 }]
      """;

  @Test
  void aSelectReadsOnePageOnEachLevelOfItsIndex() {
    assertThat(references(run("database.t.tuples = 409"))).containsExactly(1, 1);
    assertThat(references(run("database.t.tuples = 410"))).containsExactly(2, 1);
    assertThat(references(run("database.t.tuples = 167282"))).containsExactly(3, 1);
    assertThat(references(run("database.t.indexes = []"))).containsExactly(0, 1);
  }

  @Test
  void aLocalSelectCostsItsStepsAndCommitsWithNoMessage() {
    TestRun run =
        run(
            """
            database.t.placement.nodes = front
            costs { start-scan = 7000, end-scan = 900, apply-predicate = 40, lock = 3 }
            """);
    double expected = 2 * 25_000 + 7000 + 900 + 3 * (3000 + 500) + 40 + 3;
    assertThat(run.total("w", Counter.INSTRUCTIONS)).isEqualTo(expected);
    assertThat(run.total("w", Counter.PACKETS)).isZero();
  }

  @Test
  void aReaderCommitsInOneRoundWithoutTheLog() {
    TestRun run = run("workload.w.transaction.selects = 3");
    assertThat(run.total("w", Counter.PACKETS)).isEqualTo(3 * 2 + 2);
    assertThat(run.total("w", Counter.DISK_WRITES)).isZero();
  }

  @Test
  void aWriterCommitsInTwoRoundsWithThreeLogWritesInTurn() {
    String update = "workload.w.transaction.updates = 1\n";
    TestRun fast = run(update + "machine.log.write-time = 1s");
    TestRun slow = run(update + "machine.log.write-time = 2s");
    assertThat(fast.total("w", Counter.PACKETS)).isEqualTo(2 + 4);
    assertThat(slow.responseSeconds("w") - fast.responseSeconds("w"))
        .isCloseTo(3, withinPercentage(0.001));
  }

  @Test
  void affinityRoutesALocalTransactionToItsDataForTwoLatenciesAndNoMessageCost() {
    String local = "workload.w.transaction { selects = 3, updates = 3, locality = local }\n";
    TestRun run = run(local);
    assertThat(run.total("w", Counter.PACKETS)).isZero();
    assertThat(run.meters(0).count(0, Counter.INSTRUCTIONS)).isZero();
    assertThat(run.total("w", Counter.NETWORK_NANOS)).isEqualTo(2 * 500_000);
  }

  @Test
  void anUpdateStatementVisitsThePagesOfItsAccessPath() {
    String statement = "workload.w.transaction.update-statement { selectivity = %s, %s }";
    assertThat(references(run(statement.formatted("1%", "")))).containsExactly(0, 100);
    assertThat(references(run(statement.formatted("100%", "index = clustered"))))
        .containsExactly(2, 100);
    // The root and all five leaves, and a data page for each tuple.
    assertThat(references(run(statement.formatted("100%", "index = unclustered"))))
        .containsExactly(6, 2000);
  }

  @Test
  void aStatementThatChangesNothingCommitsAsAReader() {
    TestRun run = run("workload.w.transaction.update-statement.selectivity = 0");
    assertThat(run.total("w", Counter.PACKETS)).isEqualTo(2 + 2);
  }

  @Test
  void aSequentialTransactionsTimesAddUpToItsResponseTime() {
    TestRun run = run("workload.w.transaction.selects = 4");
    double parts =
        run.total("w", Counter.CPU_NANOS)
            + run.total("w", Counter.DISK_NANOS)
            + run.total("w", Counter.NETWORK_NANOS);
    assertThat(parts / 1e9).isCloseTo(run.responseSeconds("w"), withinPercentage(0.001));
  }

  private static TestRun run(String changes) {
    TestRun run = TestRun.of(ONE_TRANSACTION + changes);
    assertThat(run.total("w", Counter.COMPLETED)).isEqualTo(1);
    return run;
  }

  /** Returns the references to index pages and to data pages. */
  private static double[] references(TestRun run) {
    return new double[] {
      run.total("w", Counter.INDEX_HITS) + run.total("w", Counter.INDEX_MISSES),
      run.total("w", Counter.DATA_HITS) + run.total("w", Counter.DATA_MISSES)
    };
  }
}
