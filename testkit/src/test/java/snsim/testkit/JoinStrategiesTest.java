package snsim.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import org.apache.pekko.actor.testkit.typed.javadsl.ActorTestKit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The hash table is 131.25 pages, so 1 to 8 processors need 132, 66, 44, 33, 27, 22, 19 and 17. */
class JoinStrategiesTest {
  private static final ActorTestKit ACTORS = ActorTestKit.create();

  /** Its mean is 0.7, so djp takes 6 (1 - 0.343) = 3.9 processors. From the idlest: 7 6 5 4 3 2. */
  private static final double[] CPU = {0.98, 0.92, 0.85, 0.75, 0.65, 0.55, 0.48, 0.42};

  /** From the freest: 1 3 5 0 2 4. Degrees 5, 6 and 7 fit; at 4, node 0 is 3 pages short. */
  private static final int[] FREE = {30, 45, 28, 40, 23, 35, 20, 5};

  @AfterAll
  static void stopActors() {
    ACTORS.shutdownTestKit();
  }

  @ParameterizedTest
  @CsvSource({
    "su-opt-luc, '[2, 3, 4, 5, 6, 7]'",
    "su-opt-lum, '[0, 1, 2, 3, 4, 5]'",
    "su-noio-luc, '[5, 6, 7]'",
    "su-noio-lum, '[1, 3, 5]'",
    "djp-luc, '[4, 5, 6, 7]'",
    "djp-lum, '[0, 1, 3, 5]'",
    "min-io, '[0, 1, 2, 3, 5]'",
    "min-io-suopt, '[0, 1, 2, 3, 4, 5]'",
    "opt-io-djp, '[0, 1, 3, 5]'"
  })
  void eachStrategyChoosesTheNodesWorkedOutOnPaper(String policy, String nodes) {
    assertThat(loaded(policy, "").submit("joins").nodes()).hasToString(nodes);
  }

  @ParameterizedTest
  @CsvSource({"su-opt-random, 6", "su-noio-random, 3", "djp-random, 4"})
  void randomSelectionUsesEveryNodeAlikeWhateverItsLoad(String policy, int degree) {
    ControlKit control = ControlKit.start(scenario(policy, ""));
    int[] chosen = new int[CPU.length];
    for (int i = 0; i < 400; i++) {
      SubmittedQuery query = report(control, CPU, FREE).submit("joins");
      assertThat(query.nodes()).hasSize(degree);
      query.nodes().forEach(node -> chosen[node]++);
      query.finish();
    }
    // The counts are binomial, with a standard deviation of at most 10.
    assertThat(Arrays.stream(chosen))
        .allSatisfy(count -> assertThat(count).isCloseTo(50 * degree, within(40)));
  }

  @ParameterizedTest
  @CsvSource({"0.1%, 1", "1%, 3", "5%, 14"})
  void temporaryFilesAreAvoidedWithThePublishedDegrees(String selectivity, int degree) {
    String keys =
        "machine.nodes = 60\nworkload.joins.query.join.inner.scan.selectivity = " + selectivity;
    assertThat(ControlKit.start(scenario("su-noio-lum", keys)).submit("joins").nodes())
        .hasSize(degree);
    assertThat(ControlKit.start(scenario("min-io", keys)).submit("joins").nodes()).hasSize(degree);
  }

  @Test
  void whenNothingFitsMinIoOverflowsLeast() {
    // The third-freest node is 4 pages short of 44. At any other degree, one is at least 17 short.
    ControlKit control = ControlKit.start(scenario("min-io", ""));
    assertThat(report(control, CPU, new int[] {0, 0, 49, 0, 0, 45, 40, 0}).submit("joins").nodes())
        .containsExactly(2, 5, 6);
  }

  @Test
  void optIoDjpLeavesOutTheNodesThatDjpLumWouldOverflowOn() {
    double[] idle = new double[8];
    int[] free = {4, 5, 6, 7, 49, 49, 49, 49};
    assertThat(
            report(ControlKit.start(scenario("djp-lum", "")), idle, free).submit("joins").nodes())
        .containsExactly(2, 3, 4, 5, 6, 7);
    assertThat(
            report(ControlKit.start(scenario("opt-io-djp", "")), idle, free)
                .submit("joins")
                .nodes())
        .containsExactly(4, 5, 6, 7);
  }

  @Test
  void aFixedDegreeLeavesTheSelectionToThePolicy() {
    String two = "workload.joins.query.join.degree = 2";
    assertThat(loaded("djp-luc", two).submit("joins").nodes()).containsExactly(6, 7);
    assertThat(loaded("min-io", two).submit("joins").nodes()).containsExactly(1, 3);
  }

  @Test
  void dataNodesAreThoseOfTheInnerRelation() {
    String keys = "machine.groups.a { from = 25%, to = 50% }\ndatabase.A.placement.nodes = a\n";
    assertThat(loaded("data-nodes", keys).submit("joins").nodes()).containsExactly(2, 3);
    assertThat(
            loaded("data-nodes", keys + "workload.joins.query.join.degree = 3")
                .submit("joins")
                .nodes())
        .hasSize(3)
        .contains(2, 3);
  }

  @Test
  void aChoiceLowersTheFreeMemoryUntilTheNextReport() {
    ControlKit control = loaded("su-noio-lum", "");
    assertThat(control.submit("joins").nodes()).containsExactly(1, 3, 5);
    assertThat(control.submit("joins").nodes()).containsExactly(0, 2, 4);
    assertThat(report(control, CPU, FREE).submit("joins").nodes()).containsExactly(1, 3, 5);
  }

  @Test
  void aChoiceRaisesTheCpuFigures() {
    ControlKit control = ControlKit.start(scenario("su-noio-luc", ""));
    report(control, new double[] {0.01, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08}, FREE);
    assertThat(control.submit("joins").nodes()).containsExactly(0, 1, 2);
    assertThat(control.submit("joins").nodes()).containsExactly(3, 4, 5);
  }

  @Test
  void aShiftChangesThePolicyForTheNextQuery() {
    ControlKit control = loaded("su-noio-lum", "").advance(Duration.ofSeconds(5));
    assertThat(control.shift("control.join-policy = su-noio-luc").submit("joins").nodes())
        .containsExactly(5, 6, 7);
  }

  private static ControlKit loaded(String policy, String keys) {
    return report(ControlKit.start(ACTORS, scenario(policy, keys)), CPU, FREE);
  }

  private static String scenario(String policy, String keys) {
    return ControlKit.JOINS
        + "workload.joins.query.join.single-user-optimum = 6\ncontrol.join-policy = "
        + policy
        + "\n"
        + keys;
  }

  private static ControlKit report(ControlKit control, double[] cpu, int[] free) {
    for (int node = 0; node < cpu.length; node++) {
      control.report(node, cpu[node], 0, free[node]);
    }
    return control;
  }
}
