package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.node.query.operator.OperatorBench.COMPARE;
import static snsim.node.query.operator.OperatorBench.END_JOIN;
import static snsim.node.query.operator.OperatorBench.READ;
import static snsim.node.query.operator.OperatorBench.START_JOIN;
import static snsim.node.query.operator.OperatorBench.TUPLES_PER_PAGE;
import static snsim.node.query.operator.OperatorBench.WRITE;
import static snsim.node.query.operator.OperatorBench.comparisons;

import org.junit.jupiter.api.Test;
import snsim.node.buffer.FileIo;
import snsim.workload.plan.Algorithm;

/** Joins 8,000 inner tuples (400 pages) with 32,000 outer ones (1,600 pages). */
class MergeJoinOperatorTest {
  private static final int MERGE = START_JOIN + END_JOIN + 40_000 * COMPARE;

  @Test
  void sortedInputsStreamThroughAtOneComparisonForEachTuple() {
    OperatorBench join = join(false, false, 0);

    assertSpills(join, 0);
    assertThat(join.instructions()).isEqualTo(MERGE);
    assertThat(join.producedBeforeInputsEnded()).isEqualTo(5000);
  }

  @Test
  void inputsThatFitTogetherAreSortedInMemoryBeforeAnyResult() {
    OperatorBench join = join(true, true, 2000);

    assertSpills(join, 0);
    assertThat(join.instructions())
        .isCloseTo(MERGE + 8000 * comparisons(8000) + 32_000 * comparisons(32_000), within(0.01));
    assertThat(join.producedBeforeInputsEnded()).isZero();
  }

  @Test
  void onlyTheUnsortedInputIsWrittenInRuns() {
    OperatorBench join = join(true, false, 50);

    assertSpills(join, 400);
    assertThat(join.instructions()).isCloseTo(MERGE + 8000 * sorting(50, 8), within(0.01));
  }

  @Test
  void twoSortsShareTheMemoryByTheSquareRootsOfTheirSizes() {
    // The roots are 20 and 40, so the inner input gets 50 of 152 frames and the outer 102.
    OperatorBench join = join(true, true, 152);

    assertSpills(join, 400 + 1600);
    assertThat(join.instructions())
        .isCloseTo(MERGE + 8000 * sorting(50, 8) + 32_000 * sorting(102, 16), within(0.01));
  }

  /** Returns a tuple's instructions: sorted within its run, written, read and merged. */
  private static double sorting(int runPages, int runs) {
    return comparisons(runPages * TUPLES_PER_PAGE) + WRITE + READ + comparisons(runs);
  }

  private static OperatorBench join(boolean sortInner, boolean sortOuter, int frames) {
    return new OperatorBench(new Algorithm.MergeJoin(sortInner, sortOuter))
        .inputs(8000, 32_000)
        .output(5000)
        .frames(frames)
        .run();
  }

  private static void assertSpills(OperatorBench join, int pages) {
    assertThat(join.produced()).isEqualTo(5000);
    assertThat(join.pages(FileIo.WRITE_TEMPORARY)).isEqualTo(pages);
    assertThat(join.pages(FileIo.READ_TEMPORARY)).isEqualTo(pages);
  }
}
