package snsim.node.query.placement;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import snsim.control.protocol.OperatorPlacement;
import snsim.kernel.random.RandomStreams;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

class TupleDivisionTest {
  private static final String JOIN =
      """
      machine { nodes = 8, memory = 8MiB }
      database.T.tuples = 2500
      workload.q.arrivals.rate = 1
      workload.q.query.join { inner.scan.relation = T, outer.scan.relation = T }
      """;

  @Test
  void productSkewGivesOneProcessorAMultipleOfEachOthersResult() {
    PlacedOperator join =
        join(4, "workload.q.query.join { product-skew = 400%, result-tuples = 7000 }");

    assertThat(join.output()).containsExactlyInAnyOrder(4000, 1000, 1000, 1000);
    assertThat(join.inputs().get(0).intake()).containsOnly(625);
  }

  @Test
  void redistributionSkewFollowsZipf() {
    long[] intake =
        join(4, "workload.q.query.join.redistribution-skew = 1").inputs().get(1).intake().clone();
    Arrays.sort(intake);

    // 1 + 1/2 + 1/3 + 1/4 is 25/12, and each of 8 senders rounds.
    for (int rank = 1; rank <= 4; rank++) {
      assertThat(intake[4 - rank]).isCloseTo(1200 / rank, within(4L));
    }
    assertThat(Arrays.stream(intake).sum()).isEqualTo(2500);
  }

  @Test
  void aResultSmallerThanTheDegreeIsNotRoundedAway() {
    assertThat(join(8, "workload.q.query.join.result-tuples = 3").totalOutput()).isEqualTo(3);
  }

  private static PlacedOperator join(int degree, String more) {
    Scenario scenario = Scenarios.parse(JOIN + more);
    Catalog catalog = new Catalog(scenario, new RandomStreams(1, 0), DataPlacer.inTurn());
    QueryPlan plan =
        Planner.plan(requireNonNull(scenario.workloadClass("q").query()), scenario, catalog, 1);
    OperatorPlacement placement =
        new OperatorPlacement(IntStream.range(0, degree).toArray(), 10, 100);
    return PlacedPlan.of(plan, catalog, 0, List.of(placement)).operator(2);
  }
}
