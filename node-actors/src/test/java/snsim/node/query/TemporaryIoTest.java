package snsim.node.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.node.meter.Counter;
import snsim.node.query.profile.OperatorProfile;

/** Pages written to and read from temporary files, against each algorithm's formula. */
class TemporaryIoTest {
  private static final String TABLES =
      """
      machine.nodes = 1
      database { R.tuples = 8000, S.tuples = 20000 }
      workload.q.query.result = discard
      """;

  private static final String JOIN =
      TABLES
          + "workload.q.query.join { inner.scan.relation = R, outer.scan.relation = S, hash-overhead = 1.2 }\n";

  private static final int R = 400;
  private static final int S = 1000;
  private static final double TABLE = 1.2 * R;

  @ParameterizedTest
  @ValueSource(ints = {22, 30, 100, 241, 479, 480})
  void theHybridHashJoinMovesWhatItsFirstPartitionLeaves(int frames) {
    double onDisk = Math.ceil((TABLE - frames) / (frames - 1));
    double kept = (frames - onDisk) / TABLE;

    assertThat(tempPages(JOIN + "workload.q.query.join.algorithm = hybrid-hash", frames))
        .as("each file is rounded up to a page, written and read")
        .isCloseTo(2 * (R + S) * (1 - kept), within(4.0));
  }

  @ParameterizedTest
  @CsvSource({"22, 0", "42, 0", "43, 1", "250, 10", "479, 21", "480, 22"})
  void pphjMovesThePartitionsThatDoNotFit(int frames, int residentOf22) {
    assertThat(tempPages(JOIN, frames))
        .isCloseTo(2.0 * (R + S) * (22 - residentOf22) / 22, within(4.0));
  }

  @Test
  void theMinimumPolicyHoldsAJoinToTheSquareRoot() {
    assertThat(
            tempPages(
                JOIN + "workload.q.query.join { algorithm = hybrid-hash, memory = minimum }", 1000))
        .isEqualTo(2 * (R + S));
  }

  @ParameterizedTest
  @CsvSource({"1000, 0", "999, 1", "33, 1", "32, 2", "11, 2", "10, 3", "3, 9"})
  void aSortWritesAndReadsItsInputOnceForEachMergePass(int frames, int passes) {
    assertThat(tempPages(TABLES + "workload.q.query.sort.input.scan.relation = S", frames))
        .isEqualTo(2 * S * passes);
  }

  @ParameterizedTest
  @CsvSource({"neither, 1400", "inner, 1000", "outer, 400", "both, 0"})
  void aSortMergeJoinSortsOnlyWhatIsNotInOrder(String sorted, int pages) {
    assertThat(
            tempPages(
                JOIN + "workload.q.query.join { algorithm = sort-merge, sorted = " + sorted + " }",
                100))
        .isEqualTo(2 * pages);
  }

  @Test
  void anAggregateSpillsTheTuplesOfTheGroupsThatDoNotFit() {
    String aggregate =
        TABLES
            + "workload.q.query.aggregate { input.scan.relation = S, groups = 4000, redistribute = false }";
    double kept = (100 - 2) / (1.05 * 200);

    assertThat(tempPages(aggregate, 100)).isCloseTo(2 * S * (1 - kept), within(2.0));
    assertThat(tempPages(aggregate, 210)).isZero();
  }

  @Test
  void redistributionSkewOverflowsTheProcessorWithTheLargestShare() {
    String even =
        JOIN + "machine.nodes = 2, workload.q.query.join { algorithm = hybrid-hash, degree = 2 }\n";
    double kept = (240 - 1) / (TABLE * 2 / 3);

    assertThat(tempPages(even, 240)).isZero();
    assertThat(tempPages(even + "workload.q.query.join.redistribution-skew = 1", 240))
        .as("Zipf gives one of two processors two thirds")
        .isCloseTo(2 * (R + S) * 2 / 3.0 * (1 - kept), within(4.0));
  }

  @Test
  void transactionsTakeFramesFromPphjButNotFromTheHybridJoin() {
    String mixed =
        JOIN
            + """
            run.duration = 60s
            database.T { tuples = 100000, indexes = [unclustered] }
            workload.t { arrivals { terminals = 30, think-time = 1s }, transaction { relation = T, selects = 2, updates = 0 } }
            """;

    assertThat(tempPages(mixed, 480)).isPositive();
    assertThat(tempPages(mixed + "workload.q.query.join.algorithm = hybrid-hash", 480)).isZero();
  }

  private static double tempPages(String hocon, int frames) {
    OneQuery query = OneQuery.of(hocon + "\nmachine.memory = " + (frames + 1) * 8 + "KiB");
    double pages = query.count(Counter.TEMP_IO_PAGES);
    assertThat(query.operators("").stream().mapToLong(OperatorProfile::tempPages).sum())
        .isEqualTo((long) pages);
    return pages;
  }
}
