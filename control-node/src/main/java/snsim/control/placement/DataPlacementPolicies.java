package snsim.control.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ListSampler;
import snsim.policy.DataPlacementPolicy;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;
import snsim.policy.RelationView;

/** The data placement policies of Mehta and DeWitt (VLDB Journal 1997). */
public final class DataPlacementPolicies implements Plugin {
  /** Draws each relation's nodes at random. It may put several much-used relations on one node. */
  static final PolicyDefinition<DataPlacementPolicy> RANDOM =
      define(
          "random", "Puts each relation on nodes drawn at random.", DataPlacementPolicies::random);

  /** Deals the fragments out in turn. It evens out their number, but not how much they are used. */
  static final PolicyDefinition<DataPlacementPolicy> ROUND_ROBIN =
      define(
          "round-robin",
          "Takes the relations in random order, and starts each on the node after the last one used.",
          DataPlacementPolicies::roundRobin);

  /**
   * Evens out the heat, which is the rate of accesses; ties go to the lowest node. It must know the
   * workload beforehand, and does not follow a shift.
   */
  static final PolicyDefinition<DataPlacementPolicy> BUBBA =
      define(
          "bubba",
          "Takes the relations hottest first, and puts each on the nodes with the least heat so far.",
          DataPlacementPolicies::bubba);

  @Override
  public List<PolicyDefinition<?>> policies() {
    return List.of(RANDOM, ROUND_ROBIN, BUBBA);
  }

  private static PolicyDefinition<DataPlacementPolicy> define(
      String name, String rule, DataPlacementPolicy policy) {
    return PolicyDefinition.of(DataPlacementPolicy.class, name, rule, settings -> policy);
  }

  private static List<List<Integer>> random(List<RelationView> relations, RandomGenerator random) {
    return relations.stream()
        .map(
            relation ->
                ListSampler.sample(random::nextLong, relation.candidates(), relation.degree()))
        .toList();
  }

  private static List<List<Integer>> roundRobin(
      List<RelationView> relations, RandomGenerator random) {
    List<Integer> order = indexes(relations);
    ListSampler.shuffle(random::nextLong, order);
    List<List<Integer>> placed = new ArrayList<>(Collections.nCopies(relations.size(), List.of()));
    Map<List<Integer>, Integer> nextInGroup = new HashMap<>();
    for (int i : order) {
      List<Integer> group = relations.get(i).candidates();
      int first = nextInGroup.getOrDefault(group, 0);
      int end = first + relations.get(i).degree();
      placed.set(
          i, IntStream.range(first, end).mapToObj(k -> group.get(k % group.size())).toList());
      nextInGroup.put(group, end % group.size());
    }
    return placed;
  }

  private static List<List<Integer>> bubba(List<RelationView> relations, RandomGenerator unused) {
    List<Integer> order = indexes(relations);
    order.sort(Comparator.comparingDouble(i -> -relations.get(i).heat()));
    List<List<Integer>> placed = new ArrayList<>(Collections.nCopies(relations.size(), List.of()));
    Map<Integer, Double> heat = new HashMap<>();
    for (int i : order) {
      RelationView relation = relations.get(i);
      List<Integer> coolest =
          relation.candidates().stream()
              .sorted(Comparator.comparingDouble(node -> heat.getOrDefault(node, 0.0)))
              .limit(relation.degree())
              .toList();
      coolest.forEach(node -> heat.merge(node, relation.heat() / relation.degree(), Double::sum));
      placed.set(i, coolest);
    }
    return placed;
  }

  private static List<Integer> indexes(List<RelationView> relations) {
    return new ArrayList<>(IntStream.range(0, relations.size()).boxed().toList());
  }
}
