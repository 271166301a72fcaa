package snsim.workload.check;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import snsim.workload.input.BadInputException;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.reader.Scenarios;
import snsim.workload.scenario.Scenario;

class PlanRulesTest {
  private static final String MACHINE =
      """
      machine { nodes = 4, groups.half { from = 0%, to = 50% } }
      database { T { tuples = 80000, indexes = [clustered] }, U { tuples = 100, placement.nodes = half } }
      workload.q.arrivals.rate = 1
      """;

  private static final String JOIN = "join { inner.scan.relation = T, outer.scan.relation = T }\n";

  @Test
  void aJoinWhoseMinimumExceedsANodesMemoryIsRefusedWithTheNumbers() {
    // 4,200 pages on one processor: the square root is 65, and 50 frames leave 49.
    refuses(
        "sort.input { " + JOIN + "join.degree = 1 }",
        "q.query.sort.input.join",
        "at least 65 pages",
        "4200",
        "give it 49");
  }

  @Test
  void hashTablesThatFitOnlyOneAtATimeAreRefusedTogether() {
    String joins = "multi-join.inputs = [" + "{ scan.relation = T },".repeat(3) + "]";

    refuses(
        joins, "q.query.multi-join", "2 operators", "at least 264 pages together", "give them 196");
  }

  @Test
  void aSortMayHaveLessThanTheSquareRoot() {
    Scenario scenario =
        Scenarios.parse(MACHINE + "workload.q.query.sort { degree = 1, input.scan.relation = T }");

    QueryPlan plan = Planner.largest(requireNonNull(scenario.workloadClass("q").query()), scenario);
    assertThat(plan.operator(1).memory().minPages(1)).isGreaterThan(49);
  }

  @Test
  void aNestedLoopJoinNeedsAnIndexAndAnInnerThatStays() {
    refuses(
        JOIN + "join { algorithm = nested-loop, distribution = broadcast-inner }",
        "join.inner",
        "scan with an index",
        "join.distribution");
    refuses(
        "multi-join { algorithm = nested-loop, inputs = [{ scan.relation = T }, { scan.relation = U }] }",
        "multi-join.algorithm",
        "right-deep");
  }

  @Test
  void aLocalJoinNeedsItsInputsOnTheSameNodes() {
    refuses(
        JOIN + "join { distribution = local, outer.scan.relation = U }",
        "join.distribution",
        "U on 2 of nodes 0 to 1");
  }

  @Test
  void aListOfInputsNeedsTwo() {
    refuses(
        "union.inputs = [{ multi-join.inputs = [] }]",
        "union.inputs",
        "found 1",
        "union.inputs.0.multi-join.inputs",
        "found 0");
  }

  @Test
  void aDegreeCannotExceedTheMachine() {
    refuses(JOIN + "join.degree = 5", "join.degree", "4 nodes");
  }

  @Test
  void aResultMustFitTheDisksThatStoreIt() {
    refuses(
        JOIN + "join.result-tuples = 1e12, result = store",
        "q.query.result",
        "12500000000 pages on each of 4 nodes");
  }

  @Test
  void aResultTooLargeToCountIsRefused() {
    refuses(
        "union.inputs = [" + ("{ " + JOIN + "join.result-tuples = 1e15 },").repeat(2) + "]",
        "q.query.union",
        "1e15 tuples");
  }

  private static void refuses(String query, String... parts) {
    assertThatThrownBy(() -> Scenarios.parse(MACHINE + "workload.q.query { " + query + " }"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }
}
