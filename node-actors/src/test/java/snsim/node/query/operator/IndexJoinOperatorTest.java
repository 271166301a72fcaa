package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.node.query.operator.OperatorBench.END_JOIN;
import static snsim.node.query.operator.OperatorBench.PREDICATE;
import static snsim.node.query.operator.OperatorBench.READ;
import static snsim.node.query.operator.OperatorBench.START_JOIN;
import static snsim.node.query.operator.OperatorBench.comparisons;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import snsim.node.buffer.PageUse;
import snsim.workload.plan.Algorithm;
import snsim.workload.scenario.IndexKind;

/** Looks 100 outer tuples up in an index of two levels. */
class IndexJoinOperatorTest {
  private static final double LOOKUPS = START_JOIN + END_JOIN + 100 * 2 * comparisons(409);

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anUnclusteredIndexCostsAPageForEachMatchWhetherOrNotItQualifies(int ioParallelism) {
    OperatorBench join =
        join(new Algorithm.IndexJoin(0, IndexKind.UNCLUSTERED, 0.5, ioParallelism), 300);

    assertThat(join.produced()).isEqualTo(300);
    assertThat(join.pages(PageUse.INDEX)).isEqualTo(100 * 2);
    assertThat(join.pages(PageUse.DATA)).isEqualTo(600);
    assertThat(join.instructions()).isCloseTo(LOOKUPS + 600 * (READ + PREDICATE), within(0.01));
  }

  /** Wherever they start, 21 consecutive tuples lie on two pages, and 41 on three. */
  @ParameterizedTest
  @CsvSource({"0, 0", "1, 1", "21, 2", "41, 3"})
  void aClusteredIndexCostsOnlyThePagesThatTheMatchesSpan(int matches, int pages) {
    OperatorBench join = join(new Algorithm.IndexJoin(0, IndexKind.CLUSTERED, 1, 1), 100 * matches);

    assertThat(join.produced()).isEqualTo(100L * matches);
    assertThat(join.pages(PageUse.INDEX)).isEqualTo(100 * 2);
    assertThat(join.pages(PageUse.DATA)).isEqualTo(100L * pages);
    assertThat(join.instructions())
        .isCloseTo(LOOKUPS + 100 * matches * (READ + PREDICATE), within(0.01));
  }

  private static OperatorBench join(Algorithm join, int resultTuples) {
    return new OperatorBench(join).inputs(100).output(resultTuples).run();
  }
}
