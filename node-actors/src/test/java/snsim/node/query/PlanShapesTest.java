package snsim.node.query;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.node.meter.Counter;
import snsim.node.query.profile.OperatorProfile;

class PlanShapesTest {
  private static final String MACHINE =
      """
      machine { nodes = 4, memory = 8MiB }
      control.join-policy = data-nodes
      database.T { tuples = 4000, count = 5, indexes = [clustered, unclustered] }
      """;

  private static final String FIVE_WAY =
      MACHINE
          + "workload.q.query.multi-join { algorithm = hybrid-hash, inputs = ["
          + "{ scan.relation = T },".repeat(5)
          + "] }\n";

  /**
   * The bushy tree is (1 2) (3 (4 5)): scans 2, 3 and 4 build at once, 2 through the first join.
   */
  @ParameterizedTest
  @CsvSource({"left-deep, 1, 2", "right-deep, 4, 4", "bushy, 3, 4"})
  void aShapeDecidesHowManyScansAndHashTablesOverlap(String shape, int scans, int tables) {
    OneQuery query = OneQuery.of(FIVE_WAY + "workload.q.query.multi-join.shape = " + shape);

    assertThat(mostAtOnce(query.operators("scan"))).isEqualTo(scans);
    assertThat(mostAtOnce(query.operators("hybrid-hash"))).isEqualTo(tables);
    assertThat(query.count(Counter.JOINS)).isEqualTo(4);
  }

  @Test
  void memoryForTwoTablesIsEnoughForALeftDeepPlanButNotARightDeepOne() {
    String tight = FIVE_WAY + "machine.memory = " + (2 * 53 + 1) * 8 + "KiB\n";

    assertThat(OneQuery.of(tight).count(Counter.TEMP_IO_PAGES)).isZero();
    assertThat(
            OneQuery.of(tight + "workload.q.query.multi-join.shape = right-deep")
                .count(Counter.TEMP_IO_PAGES))
        .isPositive();
  }

  @Test
  void earlyAggregationSendsOneTupleForEachGroupOnEachNode() {
    String grouped =
        MACHINE + "workload.q.query.aggregate { input.scan.relation = T, groups = 10 }\n";
    OneQuery early = OneQuery.of(grouped);
    OneQuery late = OneQuery.of(grouped + "workload.q.query.aggregate.early = false");

    assertThat(early.operator("early aggregate").tuples()).isEqualTo(4 * 10);
    assertThat(early.operator("return").tuples()).isEqualTo(10);
    assertThat(late.operator("scan").sentBytes()).isEqualTo(3000 * 400);
  }

  @Test
  void earlyDuplicateRemovalFindsOnlyTheDuplicatesThatShareANode() {
    OneQuery query =
        OneQuery.of(
            MACHINE + "workload.q.query.distinct { input.scan.relation = T, result-size = 50% }");

    assertThat(query.operator("early distinct").tuples())
        .as("one pair in four")
        .isEqualTo(4000 - 2000 / 4);
    assertThat(query.operator("distinct").tuples()).isEqualTo(2000);
  }

  @Test
  void aScalarAggregateOfNothingIsOneTuple() {
    OneQuery query =
        OneQuery.of(
            MACHINE + "workload.q.query.aggregate.input.scan { relation = T, selectivity = 0 }");

    assertThat(query.operator("return").tuples()).isEqualTo(1);
  }

  @Test
  void aUnionOfAProjectionAndAScanHasTheTuplesOfBoth() {
    OneQuery query =
        OneQuery.of(
            MACHINE
                + """
                workload.q.query.union.inputs = [
                  { project { input.scan.relation = T, selectivity = 25%, tuple-size = 40B } }
                  { scan { relation = T, tuple-size = 100B } }
                ]
                """);

    assertThat(query.operator("union").tuples()).isEqualTo(5000);
    assertThat(query.operator("union").sentBytes())
        .as("from three of four nodes")
        .isEqualTo(3750 * 100);
  }

  @Test
  void anIndexJoinDescendsForEachOuterTupleAndFetchesEachMatch() {
    OneQuery query =
        OneQuery.of(
            MACHINE
                + """
                database.S.tuples = 80
                workload.q.query.join {
                  algorithm = nested-loop, result-tuples = 240
                  inner.scan { relation = T, index = unclustered, selectivity = 50% }
                  outer.scan.relation = S
                }
                """);

    assertThat(query.count(Counter.INDEX_HITS) + query.count(Counter.INDEX_MISSES))
        .isEqualTo(80 * 2);
    assertThat(query.count(Counter.DATA_HITS) + query.count(Counter.DATA_MISSES))
        .isEqualTo(4 + 2 * 240);
    assertThat(query.operator("return").tuples()).isEqualTo(240);
  }

  private static long mostAtOnce(List<OperatorProfile> operators) {
    return operators.stream()
        .mapToLong(
            one ->
                operators.stream()
                    .filter(
                        other ->
                            other.startNanos() <= one.startNanos()
                                && one.startNanos() < other.endNanos())
                    .count())
        .max()
        .orElseThrow();
  }
}
