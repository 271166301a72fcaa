package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.policy.MemoryPolicy.Allocation;

/** One node can reserve 1,000 pages. The index of the accounts has 100 leaves and a root. */
class MemoryPoliciesTest {
  private static final String SCENARIO =
      """
      machine.memory = 8008KiB
      database {
        table { tuples = 200000 }
        accounts { tuples = 40900, indexes = [unclustered] }
      }
      workload {
        payments { arrivals.rate = 1, transaction.relation = accounts }
        joins { arrivals.rate = 1, query.join {
          hash-overhead = 1, inner.scan { relation = table, selectivity = 4% }, outer.scan.relation = table } }
      }
      """;

  @ParameterizedTest
  @CsvSource({
    // 4% is 400 pages, whose root is 20; 25% is 2,500, whose root is 50.
    "minimum, 4%, 20, 20",
    "conservative, 25%, 50, 50",
    "maximum, 4%, 400, 400",
    "maximum, 25%, 1000, 1000",
    "available, 4%, 20, 400",
    "greedy, 4%, 20, 400",
    "greedy, 25%, 50, 990",
    "responsible, 4%, 20, 400",
    "responsible, 25%, 50, 899"
  })
  void eachPolicyGivesThePagesWorkedOutOnPaper(
      String policy, String selectivity, int min, int max) {
    ControlKit control =
        start(policy, "workload.joins.query.join.inner.scan.selectivity = " + selectivity);
    assertThat(control.submit("joins").allocation()).isEqualTo(new Allocation(min, max));
  }

  @Test
  void responsibleDividesItsMemoryAmongTheStreams() {
    assertThat(
            start("responsible", "control.settings.responsible.streams = 4")
                .submit("joins")
                .allocation()
                .maxPages())
        .isEqualTo(899 / 4);
  }

  @Test
  void responsibleLeavesTheIndexAloneWhileOtherQueriesHoldMemory() {
    ControlKit control = start("responsible", "");
    SubmittedQuery first = control.submit("joins");
    control.submit("joins");
    assertThat(control.submit("joins").allocation().maxPages()).isEqualTo(899 - 800);
    first.finish();
    assertThat(control.submit("joins").allocation().maxPages()).isEqualTo(400);
  }

  @Test
  void aJoinsOwnPolicyWinsOverTheScenarios() {
    assertThat(
            start("maximum", "workload.joins.query.join.memory = minimum")
                .submit("joins")
                .allocation())
        .isEqualTo(new Allocation(20, 20));
  }

  @Test
  void joinsThatRunTogetherDivideANodeByTheirNeeds() {
    // Tables of 1,500 and 500 pages are both held while the outer input streams through them.
    SubmittedQuery query =
        start(
                "maximum",
                """
        workload.deep { arrivals.rate = 1, query.join {
          hash-overhead = 1, inner.scan { relation = table, selectivity = 15% }
          outer.join {
            hash-overhead = 1, inner.scan { relation = table, selectivity = 5% }, outer.scan.relation = table } } }
        """)
            .submit("deep");
    assertThat(List.of(query.allocation(0).minPages(), query.allocation(1).minPages()))
        .containsExactlyInAnyOrder(750, 250);
  }

  @Test
  void aShiftedSettingTakesEffect() {
    ControlKit control = start("greedy", "");
    control.submit("joins");
    assertThat(
            control
                .shift("control.settings.greedy.spare = 75%")
                .submit("joins")
                .allocation()
                .maxPages())
        .isEqualTo(250);
  }

  private static ControlKit start(String policy, String keys) {
    return ControlKit.start(SCENARIO + "control.memory-policy = " + policy + "\n" + keys);
  }
}
