package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.node.query.operator.OperatorBench.END_JOIN;
import static snsim.node.query.operator.OperatorBench.HASH;
import static snsim.node.query.operator.OperatorBench.INSERT;
import static snsim.node.query.operator.OperatorBench.PROBE;
import static snsim.node.query.operator.OperatorBench.READ;
import static snsim.node.query.operator.OperatorBench.START_JOIN;
import static snsim.node.query.operator.OperatorBench.WRITE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.node.buffer.FileIo;
import snsim.workload.plan.Algorithm;

/** Joins 8,000 inner tuples (400 pages) with 20,000 outer ones (1,000 pages). */
class HashJoinOperatorTest {
  private static final boolean PPHJ = true;
  private static final boolean HYBRID = false;
  private static final int IN_MEMORY = START_JOIN + END_JOIN + 8000 * INSERT + 20_000 * PROBE;

  /** A tuple that goes to disk is written and read back. */
  private static final int SPILL = WRITE + READ;

  @ParameterizedTest
  @ValueSource(booleans = {HYBRID, PPHJ})
  void aTableThatFitsCostsAnInsertOrAProbeForEachTupleAndNoIo(boolean preemptible) {
    OperatorBench join = join(preemptible).frames(400).run();

    assertSpills(join, 0);
    assertThat(join.instructions()).isEqualTo(IN_MEMORY);
    assertThat(join.producedBeforeInputsEnded()).isEqualTo(5000);
  }

  @Test
  void theHybridJoinKeepsWhatTheOutputBuffersLeaveAndSpillsTheRestOfBothInputs() {
    // Three partitions on disk leave 100 of 103 frames, for a quarter of the table.
    OperatorBench join = join(HYBRID).frames(103).run();

    assertSpills(join, 300 + 750);
    assertThat(join.instructions()).isEqualTo(IN_MEMORY + (6000 + 15_000) * SPILL);
    assertThat(join.producedBeforeInputsEnded()).isEqualTo(5000 / 4);
  }

  @Test
  void withLessThanTheSquareRootOfTheTableEveryTupleIsPartitionedTwice() {
    OperatorBench join = join(HYBRID).frames(10).run();

    assertSpills(join, 2 * 1400);
    assertThat(join.instructions()).isEqualTo(IN_MEMORY + 28_000 * (2 * SPILL + HASH));
  }

  @Test
  void aHashTablesOverheadCountsAgainstTheMemory() {
    // The table takes 600 frames. One partition on disk leaves 300 of 301, for half of it.
    OperatorBench join =
        new OperatorBench(new Algorithm.HashJoin(HYBRID, 1.5))
            .inputs(8000, 20_000)
            .output(5000)
            .frames(301)
            .run();

    assertSpills(join, 200 + 500);
  }

  @Test
  void pphjGivesUpWholePartitionsAsTheTableGrowsAndInsertsTheirTuplesAgainLater() {
    // Of 20 partitions, 5 fit in the end: 5 * 20 frames, and an output buffer for the other 15.
    OperatorBench join = join(PPHJ).frames(117).run();
    int insertedWhileBuilding = 0;
    for (int page = 1; page <= 400; page++) {
      // A page has one tuple for each partition, and each partition has page / 20 pages so far.
      insertedWhileBuilding += page <= 117 ? 20 : (117 - 20) * 20 / (page - 20);
    }
    int insertedTwice = insertedWhileBuilding - 8000 / 4;

    assertSpills(join, 300 + 750);
    assertThat(join.instructions())
        .isEqualTo(IN_MEMORY + (6000 + 15_000) * SPILL + insertedTwice * INSERT);
  }

  @Test
  void pphjWritesPartitionsOutWhenItLosesFramesAndTheHybridJoinDoesNot() {
    assertSpills(join(PPHJ).frames(400).framesAfterFirstInput(117).run(), 300 + 750);
    assertSpills(join(HYBRID).frames(400).framesAfterFirstInput(117).run(), 0);
  }

  @Test
  void pphjReadsItsPartitionsBackWhenItGainsFramesSoThatNoOuterTupleSpills() {
    assertSpills(join(PPHJ).frames(117).framesAfterFirstInput(400).run(), 300);
  }

  private static OperatorBench join(boolean preemptible) {
    return new OperatorBench(new Algorithm.HashJoin(preemptible, 1))
        .inputs(8000, 20_000)
        .output(5000);
  }

  /** Checks that the result is whole, and that so many pages were written and read back. */
  private static void assertSpills(OperatorBench join, int pages) {
    assertThat(join.produced()).isEqualTo(5000);
    assertThat(join.pages(FileIo.WRITE_TEMPORARY)).isEqualTo(pages);
    assertThat(join.pages(FileIo.READ_TEMPORARY)).isEqualTo(pages);
  }
}
