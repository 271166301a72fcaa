package snsim.policy;

import java.util.List;
import java.util.random.RandomGenerator;

/** Chooses, before the run starts, which nodes hold each relation. */
@FunctionalInterface
public non-sealed interface DataPlacementPolicy extends Policy {
  /**
   * Returns, for each relation in the given order, {@link RelationView#degree} distinct nodes out
   * of its {@link RelationView#candidates}.
   *
   * @param relations the relations that name this policy, except those that lie on all their
   *     candidates
   * @param random the only randomness that the policy may use
   */
  List<List<Integer>> place(List<RelationView> relations, RandomGenerator random);
}
