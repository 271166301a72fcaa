package snsim.control.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static snsim.control.PlainViews.policy;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import snsim.policy.DataPlacementPolicy;
import snsim.policy.RelationView;

/** There are four nodes, and the relations' heats are 1, 1/2, 1/3 and so on. */
class DataPlacementPoliciesTest {
  private record PlainRelation(
      String name, long pages, double heat, List<Integer> candidates, int degree)
      implements RelationView {}

  @Test
  void bubbaPutsEachRelationOnTheCoolestNodes() {
    // The fifth joins the fourth (0.45), and the sixth the third (0.33).
    assertThat(place("bubba", 6, 1)).hasToString("[[0], [1], [2], [3], [3], [2]]");
  }

  @Test
  void roundRobinGivesEveryNodeTheSameNumberOfFragments() {
    assertThat(place("round-robin", 6, 2))
        .map(List::toString)
        .containsExactlyInAnyOrder("[0, 1]", "[2, 3]", "[0, 1]", "[2, 3]", "[0, 1]", "[2, 3]");
  }

  @Test
  void randomPlacementReachesEveryPairOfNodes() {
    assertThat(place("random", 100, 2).stream().map(Set::copyOf).distinct())
        .hasSize(6)
        .allMatch(nodes -> nodes.size() == 2);
  }

  private static List<List<Integer>> place(String name, int count, int degree) {
    List<RelationView> relations =
        IntStream.rangeClosed(1, count)
            .<RelationView>mapToObj(
                i -> new PlainRelation("r" + i, 250, 1.0 / i, List.of(0, 1, 2, 3), degree))
            .toList();
    return policy(DataPlacementPolicy.class, name).place(relations, new SplittableRandom(1));
  }
}
