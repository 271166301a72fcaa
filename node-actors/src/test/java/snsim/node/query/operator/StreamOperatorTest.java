package snsim.node.query.operator;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.node.query.operator.OperatorBench.PREDICATE;
import static snsim.node.query.operator.OperatorBench.WRITE;

import org.junit.jupiter.api.Test;
import snsim.workload.plan.Algorithm;

class StreamOperatorTest {
  @Test
  void aFilterTestsEveryTupleAndCopiesThoseThatQualifyAsTheyCome() {
    OperatorBench filter = new OperatorBench(new Algorithm.Filter()).inputs(1000).output(250).run();

    assertThat(filter.produced()).isEqualTo(250);
    assertThat(filter.producedBeforeInputsEnded()).isEqualTo(250);
    assertThat(filter.instructions()).isEqualTo(1000 * PREDICATE + 250 * WRITE);
  }

  @Test
  void aUnionPassesOnTheTuplesOfAllItsInputsAtNoCost() {
    OperatorBench union =
        new OperatorBench(new Algorithm.Pass()).inputs(1000, 0, 30).output(1030).run();

    assertThat(union.produced()).isEqualTo(1030);
    assertThat(union.producedBeforeInputsEnded()).isEqualTo(1030);
    assertThat(union.instructions()).isZero();
  }
}
