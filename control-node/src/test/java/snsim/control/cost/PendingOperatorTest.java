package snsim.control.cost;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import snsim.control.protocol.ControlCommand;
import snsim.kernel.random.RandomStreams;
import snsim.policy.OperatorCost;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Scenario;
import snsim.workload.setting.KeyDeclaration;

/** What the join policies are told an operator will cost. */
class PendingOperatorTest {
  private static final String BASE =
      """
      machine { nodes = 40, memory = 4MiB }
      database { A { tuples = 80000, indexes = [clustered, unclustered] }, B.tuples = 160000 }
      workload.q.arrivals.rate = 1
      """;
  private static final String JOIN =
      "workload.q.query.join { inner.scan.relation = A, outer.scan.relation = B }\n";

  static Stream<String> costKeys() {
    return KeyDeclaration.of(Costs.class).stream().map(KeyDeclaration::key);
  }

  @ParameterizedTest
  @MethodSource("costKeys")
  void everyCostOfAnOperatorOrItsInputsLengthensItsEstimate(String key) {
    String query =
        "workload.q.query { pipelines = asynchronous, sort.input.aggregate { groups = 1000, input.join { inner.scan.relation = A, outer.scan.relation = B } } }\n"
            + "database.A.tuples = 120000 # The join overflows.\n";
    double more = seconds(query + "costs." + key + " = 1e6") - seconds(query);

    // A query pays these once, whatever its operators.
    if (key.endsWith("-transaction")) {
      assertThat(more).isZero();
    } else {
      assertThat(more).isPositive();
    }
  }

  @Test
  void dearSchedulingLowersTheSingleUserOptimum() {
    String small = JOIN + "database { A.tuples = 2000, B.tuples = 8000 }\n";

    assertThat(operators(small + "costs.schedule-operator = 200000").get(0).singleUserOptimum())
        .isLessThan(operators(small).get(0).singleUserOptimum());
  }

  @Test
  void largeStartMessagesLowerTheSingleUserOptimum() {
    String small = JOIN + "database { A.tuples = 2000, B.tuples = 8000 }\n";
    String large = "machine.network.operator-message-size = 128KiB";

    assertThat(operators(small + large).get(0).singleUserOptimum())
        .isLessThan(operators(small).get(0).singleUserOptimum());
  }

  @Test
  void aSortPaysForComparisonsAndNotForAHashTable() {
    String sort = "workload.q.query.sort.input.scan.relation = A\n";

    assertThat(seconds(sort + "costs { insert-tuple = 1e6, probe-tuple = 1e6 }"))
        .isEqualTo(seconds(sort));
    // 8,000 tuples on each processor take log2(8,000) comparisons of 50 instructions, at 20 MIPS.
    assertThat(processorSeconds(sort) - processorSeconds(sort + "costs.compare-tuple = 0"))
        .isCloseTo(8000 * Math.log(8000) / Math.log(2) * 50 / 20e6, within(1e-9));
  }

  @Test
  void aScanThroughAnUnclusteredIndexPaysAnAccessForEachTuple() {
    OperatorCost cost =
        operators(
                JOIN
                    + "workload.q.query.join.inner.scan { index = unclustered, selectivity = 10% }")
            .get(0)
            .idleCost(10);

    // Each node fetches 200 tuples, and a leaf and a half, at 16.4 ms.
    assertThat(cost.phases().get(1).producerDiskSeconds())
        .isCloseTo(201.5 * 0.0164, withinPercentage(0.1));
  }

  @Test
  void aLocalJoinSendsNoTuples() {
    String local = JOIN + "workload.q.query { join.distribution = local, result = discard }\n";

    assertThat(seconds(local + "costs { copy-page = 1e6, hash-tuple = 1e6 }"))
        .isEqualTo(seconds(local));
  }

  @Test
  void aLimitedLinkCarriesEachNodesShareOfTheTuples() {
    String slow =
        JOIN
            + "machine.network.bandwidth = 1MB/s\n"
            + "database { A.tuple-size = 100B, B.tuple-size = 100B }\n"
            + "workload.q.query.join { result-tuples = 50000, tuple-size = 100B }\n";
    List<OperatorCost.Phase> phases = operators(slow).get(0).idleCost(10).phases();

    // The inputs' 24 MB leave 40 nodes and reach 10. The result's 5 MB all reach the coordinator.
    assertThat(phases.stream().mapToDouble(OperatorCost.Phase::producerLinkSeconds).sum())
        .isCloseTo(0.6, within(1e-9));
    assertThat(phases.stream().mapToDouble(OperatorCost.Phase::processorLinkSeconds).sum())
        .isCloseTo(2.4, within(1e-9));
    assertThat(phases.stream().mapToDouble(OperatorCost.Phase::coordinatorLinkSeconds).sum())
        .isCloseTo(5, within(1e-9));
    assertThat(seconds(slow))
        .isGreaterThan(5)
        .isGreaterThan(seconds(slow + "machine.network.bandwidth = 1GB/s"));
  }

  private static double seconds(String keys) {
    return operators(keys).stream()
        .mapToDouble(each -> each.idleCost(10).standAloneSeconds())
        .sum();
  }

  private static double processorSeconds(String keys) {
    return operators(keys).get(0).idleCost(10).phases().stream()
        .mapToDouble(OperatorCost.Phase::processorCpuSeconds)
        .sum();
  }

  /** Returns the operators that the control node places, with every input on all nodes. */
  private static List<PendingOperator> operators(String keys) {
    Scenario scenario = Scenarios.parse(BASE + keys);
    Catalog catalog = new Catalog(scenario, new RandomStreams(1, 0), DataPlacer.inTurn());
    QueryPlan plan =
        Planner.plan(requireNonNull(scenario.workloadClass("q").query()), scenario, catalog, 0);
    ControlCommand.PlaceQuery query = new ControlCommand.PlaceQuery(0, 0, 0, plan);
    return plan.controlled().stream()
        .map(
            id ->
                new PendingOperator(scenario, catalog, query, id, input -> catalog.nodesOf(0), 511))
        .toList();
  }
}
