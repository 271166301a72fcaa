package snsim.control.join;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static snsim.control.PlainViews.policy;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import snsim.control.PlainViews.PlainJoin;
import snsim.control.PlainViews.PlainMachine;
import snsim.control.PlainViews.PlainNode;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.OperatorView;

/** The hash table is 131.25 pages, so 1 to 8 processors need 132, 66, 44, 33, 27, 22, 19 and 17. */
class JoinPoliciesTest {
  private static final PlainJoin JOIN = new PlainJoin(131.25, 6);

  /** The mean is 0.7, so djp takes 6 (1 - 0.343) = 3.9 processors. From the idlest: 7 6 5 4 3 2. */
  private static final double[] CPU = {0.98, 0.92, 0.85, 0.75, 0.65, 0.55, 0.48, 0.42};

  /** From the freest: 1 3 5 0 2 4. Degrees 5, 6 and 7 fit; at 4, node 0 is 3 pages short. */
  private static final MachineView LOADED = machine(CPU, 30, 45, 28, 40, 23, 35, 20, 5);

  private final RandomGenerator random = new SplittableRandom(1);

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
    "opt-io-djp, '[0, 1, 3, 5]'",
    "data-nodes, '[2, 3]'"
  })
  void eachStrategyChoosesTheNodesWorkedOutOnPaper(String policy, String nodes) {
    assertThat(place(policy, JOIN, LOADED)).hasToString(nodes);
  }

  @ParameterizedTest
  @CsvSource({"su-opt-random, 6", "su-noio-random, 3", "djp-random, 4"})
  void randomSelectionUsesEveryNodeAlikeWhateverItsLoad(String policy, int degree) {
    int[] chosen = new int[CPU.length];
    for (int i = 0; i < 400; i++) {
      List<Integer> nodes = place(policy, JOIN, LOADED);
      assertThat(nodes).hasSize(degree);
      nodes.forEach(node -> chosen[node]++);
    }
    // The counts are binomial, with a standard deviation of at most 10.
    assertThat(Arrays.stream(chosen))
        .allSatisfy(count -> assertThat(count).isCloseTo(50 * degree, within(40)));
  }

  /** The study's joins of 0.1%, 1% and 5%. */
  @ParameterizedTest
  @CsvSource({"13.125, 1", "131.25, 3", "656.25, 14"})
  void temporaryFilesAreAvoidedWithThePublishedDegrees(double tablePages, int degree) {
    MachineView idle = new PlainMachine(60, id -> new PlainNode(id, 0, 49, 49));
    assertThat(place("su-noio-lum", new PlainJoin(tablePages, 6), idle)).hasSize(degree);
    assertThat(place("min-io", new PlainJoin(tablePages, 6), idle)).hasSize(degree);
  }

  @Test
  void whenNothingFitsMinIoOverflowsLeast() {
    // The third-freest node is 4 pages short of 44. At any other degree, one is at least 17 short.
    assertThat(place("min-io", JOIN, machine(CPU, 0, 0, 49, 0, 0, 45, 40, 0)))
        .containsExactly(2, 5, 6);
  }

  @Test
  void optIoDjpLeavesOutTheNodesThatDjpLumWouldOverflowOn() {
    MachineView halfFull = machine(new double[8], 4, 5, 6, 7, 49, 49, 49, 49);
    assertThat(place("djp-lum", JOIN, halfFull)).containsExactly(2, 3, 4, 5, 6, 7);
    assertThat(place("opt-io-djp", JOIN, halfFull)).containsExactly(4, 5, 6, 7);
  }

  @Test
  void aFixedDegreeLeavesTheSelectionToThePolicy() {
    assertThat(place("djp-luc", JOIN.on(2), LOADED)).containsExactly(6, 7);
    assertThat(place("min-io", JOIN.on(2), LOADED)).containsExactly(1, 3);
    assertThat(place("data-nodes", JOIN.on(3), LOADED)).hasSize(3).contains(2, 3);
  }

  private List<Integer> place(String name, OperatorView join, MachineView machine) {
    return policy(JoinPolicy.class, name).place(join, machine, random).stream().sorted().toList();
  }

  private static MachineView machine(double[] cpu, int... freePages) {
    return new PlainMachine(cpu.length, id -> new PlainNode(id, cpu[id], freePages[id], 49));
  }
}
