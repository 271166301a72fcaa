package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.node.query.operator.OperatorBench.END_JOIN;
import static snsim.node.query.operator.OperatorBench.READ;
import static snsim.node.query.operator.OperatorBench.START_JOIN;
import static snsim.node.query.operator.OperatorBench.WRITE;
import static snsim.node.query.operator.OperatorBench.comparisons;

import org.junit.jupiter.api.Test;
import snsim.node.buffer.FileIo;
import snsim.workload.plan.Algorithm;

/** Sorts 20,000 tuples, which fill 1,000 pages. */
class SortOperatorTest {
  private static final int FIXED = START_JOIN + END_JOIN;

  @Test
  void anInputThatFitsCostsLogNComparisonsForEachTupleAndNoIo() {
    assertSort(1000, 0, comparisons(20_000));
  }

  @Test
  void runsThatAreFewerThanTheFramesAreMergedAsTheyAreRead() {
    // 20 runs of 1,000 tuples.
    assertSort(50, 1, comparisons(1000) + WRITE + READ + comparisons(20));
  }

  @Test
  void moreRunsThanFramesTakeAnotherPass() {
    // 50 runs of 400 tuples are merged 19 at a time into 3.
    assertSort(20, 2, comparisons(400) + 2 * (WRITE + READ) + comparisons(19) + comparisons(3));
  }

  @Test
  void anEmptyInputCostsOnlyTheStartAndTheEnd() {
    OperatorBench sort = new OperatorBench(new Algorithm.MergeSort()).inputs(0).frames(3).run();

    assertThat(sort.produced()).isZero();
    assertThat(sort.instructions()).isEqualTo(FIXED);
  }

  private static void assertSort(int frames, int passes, double instructionsPerTuple) {
    OperatorBench sort =
        new OperatorBench(new Algorithm.MergeSort())
            .inputs(20_000)
            .output(20_000)
            .frames(frames)
            .run();

    assertThat(sort.producedBeforeInputsEnded()).isZero();
    assertThat(sort.produced()).isEqualTo(20_000);
    assertThat(sort.pages(FileIo.WRITE_TEMPORARY)).isEqualTo(1000L * passes);
    assertThat(sort.pages(FileIo.READ_TEMPORARY)).isEqualTo(1000L * passes);
    assertThat(sort.instructions()).isCloseTo(FIXED + 20_000 * instructionsPerTuple, within(0.01));
  }
}
