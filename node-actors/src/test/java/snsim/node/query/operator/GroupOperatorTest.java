package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.node.query.operator.OperatorBench.AGGREGATE;
import static snsim.node.query.operator.OperatorBench.END_JOIN;
import static snsim.node.query.operator.OperatorBench.HASH;
import static snsim.node.query.operator.OperatorBench.INSERT;
import static snsim.node.query.operator.OperatorBench.PROBE;
import static snsim.node.query.operator.OperatorBench.READ;
import static snsim.node.query.operator.OperatorBench.START_JOIN;
import static snsim.node.query.operator.OperatorBench.WRITE;

import org.junit.jupiter.api.Test;
import snsim.node.buffer.FileIo;
import snsim.workload.plan.Algorithm;

/** Groups 20,000 tuples (1,000 pages). A table of 4,000 groups takes 200 frames. */
class GroupOperatorTest {
  private static final int FIXED = START_JOIN + END_JOIN;
  private static final int IN_MEMORY = FIXED + 20_000 * (PROBE + AGGREGATE) + 4000 * INSERT;

  @Test
  void groupsThatFitCostAProbeForEachTupleAndAnInsertForEachGroup() {
    assertGrouping(4000, 200, 0, IN_MEMORY);
  }

  @Test
  void theTuplesOfGroupsThatDoNotFitAreWrittenAndReadBack() {
    // One partition on disk leaves 100 of 101 frames, for half of the groups.
    assertGrouping(4000, 101, 500, IN_MEMORY + 10_000 * (WRITE + READ));
  }

  @Test
  void withLessThanTheSquareRootOfTheTableEveryTupleIsPartitionedTwice() {
    assertGrouping(4000, 10, 2 * 1000, IN_MEMORY + 20_000 * (2 * (WRITE + READ) + HASH));
  }

  @Test
  void aScalarAggregateNeedsNoHashTable() {
    assertGrouping(1, 0, 0, FIXED + 20_000 * AGGREGATE);
  }

  private static void assertGrouping(int groups, int frames, int spilledPages, int instructions) {
    OperatorBench group =
        new OperatorBench(new Algorithm.Grouping(groups, false, 1))
            .inputs(20_000)
            .output(groups)
            .frames(frames)
            .run();

    assertThat(group.producedBeforeInputsEnded()).isZero();
    assertThat(group.produced()).isEqualTo(groups);
    assertThat(group.pages(FileIo.WRITE_TEMPORARY)).isEqualTo(spilledPages);
    assertThat(group.pages(FileIo.READ_TEMPORARY)).isEqualTo(spilledPages);
    assertThat(group.instructions()).isEqualTo(instructions);
  }
}
