package snsim.control;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.control.ControlBench.JOINS;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.control.protocol.ControlCommand;
import snsim.control.protocol.OperatorPlacement;
import snsim.kernel.Time;
import snsim.policy.AdmissionPolicy;
import snsim.policy.AdmissionPolicy.Admission;
import snsim.policy.JoinPolicy;
import snsim.policy.MemoryPolicy.Allocation;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;
import snsim.policy.Policy;
import snsim.policy.PolicyDefinition;
import snsim.policy.QueryView;

/** What the control node shows to the policies, and what it does with their answers. */
class ControlNodeTest {
  /** One node of 1,000 pages. The index has 100 leaves and a root; the hash table, 400 pages. */
  private static final String ONE_NODE =
      """
      machine.memory = 8008KiB
      database {
        table { tuples = 200000 }
        accounts { tuples = 40900, indexes = [unclustered] }
      }
      workload {
        payments { arrivals.rate = 1, target-time = 100ms, transaction.relation = accounts }
        joins { arrivals.rate = 1, stand-alone-time = 10s, query.join {
          hash-overhead = 1, inner.scan { relation = table, selectivity = 4% }, outer.scan.relation = table } }
      }
      """;

  @Test
  void policiesSeeANodesNewMemoryAtOnce() {
    List<NodeView> seen = new ArrayList<>();
    JoinPolicy spy =
        (operator, machine, random) -> {
          seen.addAll(machine.nodes());
          return List.of(7);
        };
    ControlBench control =
        new ControlBench(JOINS + "control.join-policy = spy", spy(JoinPolicy.class, spy));
    control.report(0, 0, 0, 20);

    control.shift("machine.groups.small={ to = 2, memory = 160KiB }");
    control.placeJoin();

    // Nodes 0 and 1 lose 30 of their 50 frames, of which node 0 had only 20 free.
    assertThat(seen.subList(0, 3))
        .extracting(NodeView::reservablePages)
        .containsExactly(19, 19, 49);
    assertThat(seen.subList(0, 3)).extracting(NodeView::freePages).containsExactly(0, 19, 49);
  }

  @ParameterizedTest
  @CsvSource({"0.1%, 14, 5", "1%, 132, 44", "5%, 657, 219"})
  void aJoinPolicySeesTheScenariosJoinAndTheReportedLoad(
      String selectivity, int onOne, int onThree) {
    List<OperatorView> joins = new ArrayList<>();
    List<NodeView> fifth = new ArrayList<>();
    JoinPolicy spy =
        (operator, machine, random) -> {
          joins.add(operator);
          fifth.add(machine.nodes().get(5));
          return List.of(7, 1);
        };
    String keys =
        """
        machine.groups.a { from = 2, to = 4 }
        database.A.placement.nodes = a
        control.join-policy = spy
        workload.joins.query.join { degree = 2, single-user-optimum = 6, inner.scan.selectivity = %s }
        """;
    ControlBench control =
        new ControlBench(JOINS + keys.formatted(selectivity), spy(JoinPolicy.class, spy));
    control.report(5, 0.25, 0.5, 30);

    assertThat(control.placeJoin()).containsExactly(1, 7);
    OperatorView join = joins.get(0);
    assertThat(List.of(join.maximumPages(1), join.maximumPages(3))).containsExactly(onOne, onThree);
    assertThat(join.dataNodes()).containsExactly(2, 3);
    assertThat(join.fixedDegree()).hasValue(2);
    assertThat(join.singleUserOptimum()).isEqualTo(6);
    assertThat(fifth.get(0))
        .extracting(NodeView::cpu, NodeView::disk, NodeView::freePages, NodeView::reservablePages)
        .containsExactly(0.25, 0.5, 30, 49);
  }

  @Test
  void aChoiceLowersTheFreeMemoryUntilTheNextReport() {
    ControlBench control = loaded("su-noio-lum");
    assertThat(control.placeJoin()).containsExactly(1, 3, 5);
    assertThat(control.placeJoin()).containsExactly(0, 2, 4);
    report(control);
    assertThat(control.placeJoin()).containsExactly(1, 3, 5);
  }

  @Test
  void aQuerysSecondJoinSeesTheMemoryThatItsFirstHasReserved() {
    List<Integer> reserved = new ArrayList<>();
    JoinPolicy spy =
        (operator, machine, random) -> {
          reserved.add(machine.nodes().get(1).reservedPages());
          return List.of(0, 1, 2);
        };
    String keys =
        """
        control.join-policy = spy
        workload.joins.query.join.outer.scan = null
        workload.joins.query.join.outer.join {
          inner.scan { relation = A, selectivity = 1% }, outer.scan.relation = B
        }
        """;
    new ControlBench(JOINS + keys, spy(JoinPolicy.class, spy)).submit("joins");

    // A third of the first hash table's 132 pages.
    assertThat(reserved).containsExactly(0, 44);
  }

  @Test
  void predictiveJoinsOnTheCoordinatorIfThatSparesItsLink() {
    String keys =
        """
        machine.memory = 4MiB
        workload.joins.query.join.degree = 2
        control.join-policy = predictive
        """;

    // The coordinator is node 0. It has work of its own, but half of the result need not reach it.
    assertThat(new ControlBench(JOINS + keys).placeJoin()).doesNotContain(0);
    assertThat(new ControlBench(JOINS + keys + "machine.network.bandwidth = 1MB/s").placeJoin())
        .contains(0);
  }

  @Test
  void aChoiceRaisesTheCpuFigures() {
    ControlBench control = loaded("su-noio-luc");
    assertThat(control.placeJoin()).containsExactly(0, 1, 2);
    assertThat(control.placeJoin()).containsExactly(3, 4, 5);
  }

  @Test
  void aShiftChangesThePolicyForTheNextQuery() {
    ControlBench control = loaded("su-noio-lum");
    control.placeJoin();
    report(control);
    control.shift("control.join-policy = su-noio-luc");
    assertThat(control.placeJoin()).containsExactly(0, 1, 2);
  }

  @Test
  void predictiveAvoidsTemporaryFilesByTheRealCostModel() {
    // A join stays in memory up to half a page over its 9, so the table's 131.25 need 14 nodes.
    String keys = "machine { nodes = 20, memory = 80KiB }\ncontrol.join-policy = predictive";
    assertThat(new ControlBench(JOINS + keys).placeJoin()).hasSizeGreaterThanOrEqualTo(14);
  }

  @ParameterizedTest
  @CsvSource({"available, 4%, 20, 400", "available, 25%, 50, 1000", "responsible, 25%, 50, 899"})
  void aMemoryPolicySeesTheHashTableTheNodeAndTheIndex(
      String policy, String selectivity, int min, int max) {
    ControlBench control =
        oneNode(
            "control.memory-policy = " + policy,
            "workload.joins.query.join.inner.scan.selectivity = " + selectivity);
    assertThat(memoryOfNextJoin(control)).isEqualTo(new Allocation(min, max));
  }

  @Test
  void aQuerysMemoryCountsAsReservedUntilItFinishes() {
    ControlBench control = oneNode("control.memory-policy = responsible");
    long first = control.submit("joins");
    control.submit("joins");
    assertThat(memoryOfNextJoin(control).maxPages()).isEqualTo(899 - 800);

    control.finish(first);
    assertThat(memoryOfNextJoin(control).maxPages()).isEqualTo(400);
  }

  @Test
  void aJoinsOwnMemoryPolicyWinsOverTheScenarios() {
    ControlBench control =
        oneNode("control.memory-policy = maximum", "workload.joins.query.join.memory = minimum");
    assertThat(memoryOfNextJoin(control)).isEqualTo(new Allocation(20, 20));
  }

  @Test
  void joinsThatRunTogetherDivideANodeByTheirNeeds() {
    // Tables of 1,500 and 500 pages are both held while the outer input streams through them.
    ControlBench control =
        oneNode(
            """
        control.memory-policy = maximum
        workload.deep { arrivals.rate = 1, query.join {
          hash-overhead = 1, inner.scan { relation = table, selectivity = 15% }
          outer.join {
            hash-overhead = 1, inner.scan { relation = table, selectivity = 5% }, outer.scan.relation = table } } }
        """);
    assertThat(control.placement(control.submit("deep")).operators())
        .map(OperatorPlacement::minPages)
        .containsExactlyInAnyOrder(750, 250);
  }

  @Test
  void aShiftedSettingTakesEffect() {
    ControlBench control = oneNode("control.memory-policy = greedy");
    control.submit("joins");
    control.shift("control.settings.greedy.spare = 75%");
    assertThat(memoryOfNextJoin(control).maxPages()).isEqualTo(250);
  }

  @Test
  void anAdmissionPolicySeesAQuerysSizeAndCanLimitItsMemory() {
    List<QueryView> seen = new ArrayList<>();
    AdmissionPolicy spy =
        (queue, machine) -> {
          seen.addAll(queue.waiting());
          return List.of(Admission.of(queue.waiting().get(0)).limitedTo(350));
        };
    String keys =
        "control.admission-policy = spy\nworkload.joins.query.join.inner.scan.selectivity = 25%";

    assertThat(memoryOfNextJoin(new ControlBench(ONE_NODE + keys, spy(AdmissionPolicy.class, spy))))
        .isEqualTo(new Allocation(50, 350));
    assertThat(seen.get(0))
        .extracting(QueryView::maximumPages, QueryView::allocation, QueryView::standAloneSeconds)
        .containsExactly(2500, new Allocation(50, 1000), 10.0);
  }

  @Test
  void aQueryThatIsCancelledWhileItWaitsLosesItsTurn() {
    ControlBench control = oneNode("control.admission-policy = serial");
    long running = control.submit("joins");
    long cancelled = control.submit("joins");
    long next = control.submit("joins");
    control.finish(cancelled);
    control.advance(7);
    assertThat(control.placement(next)).isNull();

    control.finish(running);
    assertThat(control.placement(cancelled)).isNull();
    assertThat(control.placement(next).admissionNanos()).isEqualTo(7 * Time.SECOND);
  }

  @Test
  void aShiftOfTheAdmissionPolicyReleasesTheWaitingQueries() {
    ControlBench control = oneNode("control.admission-policy = serial");
    control.submit("joins");
    long waiting = control.submit("joins");
    assertThat(control.placement(waiting)).isNull();

    control.shift("control.admission-policy = fcfs");
    assertThat(control.placement(waiting)).isNotNull();
  }

  @Test
  void aDelayedQueryStartsAfterItsDelayUnlessItIsCancelled() {
    ControlBench control =
        oneNode("control.admission-policy = match-query-time", "workload.joins.target-time = 60s");
    long first = control.submit("joins");
    control.advance(75);
    assertThat(control.placement(first).admissionNanos()).isEqualTo((60 - 10) * Time.SECOND);

    control.finish(first);
    long second = control.submit("joins");
    long cancelled = control.submit("joins");
    control.finish(cancelled);
    control.advance(60);
    assertThat(control.placement(second).admissionNanos()).isEqualTo((60 - 25) * Time.SECOND);
    assertThat(control.placement(cancelled)).isNull();
  }

  @Test
  void waitingQueriesAreOfferedAgainInEachReportIntervalWithTheClassesProgress() {
    ControlBench control = oneNode("control.admission-policy = hold-transaction-time");
    control.submit("joins");
    completeTenPayments(control, 0.15);
    long query = control.submit("joins");
    control.advance(1);
    completeTenPayments(control, 0.04);
    control.advance(1);

    assertThat(control.placement(query).admissionNanos()).isEqualTo(1250 * Time.MILLISECOND);
  }

  @Test
  void lumRanksNodesThatAreShortOfMemoryByHowMuch() {
    ControlBench control = new ControlBench(JOINS + "control.join-policy = su-noio-lum");
    int[] spare = {-90, -5, -70, -30, -60, -10, -80, -50};
    for (int node = 0; node < spare.length; node++) {
      control.report(node, 0, 0, spare[node]);
    }

    assertThat(control.placeJoin()).containsExactly(1, 3, 5);
    // Each of those is now 44 pages shorter: 49, 74 and 54.
    assertThat(control.placeJoin()).containsExactly(1, 5, 7);
  }

  @Test
  void neitherABusyInstantNorItsOwnChoicesCutTheDegreeOfDjp() {
    String keys =
        "control.join-policy = djp-luc, workload.joins.query.join.single-user-optimum = 8";
    ControlBench control = new ControlBench(JOINS + keys);
    for (int node = 0; node < 8; node++) {
      control.tell(
          new ControlCommand.LoadReport(node, 1, 0.5, 0, 49, 1, new long[1], new double[1]));
    }

    for (int join = 0; join < 5; join++) {
      assertThat(control.placeJoin()).as("8 × (1 − 0.5³)").hasSize(7);
    }
  }

  private static void completeTenPayments(ControlBench control, double seconds) {
    control.tell(
        new ControlCommand.LoadReport(
            0, 0, 0, 0, 1000, 1, new long[] {0, 10}, new double[] {0, 10 * seconds * Time.SECOND}));
  }

  private static Allocation memoryOfNextJoin(ControlBench control) {
    OperatorPlacement join = control.placement(control.submit("joins")).operators().get(0);
    return new Allocation(join.minPages(), join.maxPages());
  }

  private static ControlBench oneNode(String... keys) {
    return new ControlBench(ONE_NODE + String.join("\n", keys));
  }

  private static ControlBench loaded(String joinPolicy) {
    ControlBench control = new ControlBench(JOINS + "control.join-policy = " + joinPolicy);
    report(control);
    return control;
  }

  /** From the idlest: 0 1 2 3 4 5. From the freest: 1 3 5 0 2 4. */
  private static void report(ControlBench control) {
    int[] free = {30, 45, 28, 40, 23, 35, 20, 5};
    for (int node = 0; node < free.length; node++) {
      control.report(node, 0.01 * (node + 1), 0, free[node]);
    }
  }

  private static <P extends Policy> PolicyDefinition<P> spy(Class<P> kind, P policy) {
    return PolicyDefinition.of(kind, "spy", "Keeps what it sees.", settings -> policy);
  }
}
