package snsim.workload.catalog;

import java.util.Arrays;
import java.util.List;
import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.Relation;

/** The relations that a scenario declares under one name, of which each access picks one. */
public final class RelationFamily {
  private final List<StoredRelation> members;
  private final double[] cumulative;
  private final int likeliest;

  RelationFamily(List<StoredRelation> members, Relation settings) {
    this.members = List.copyOf(members);
    this.cumulative = probabilities(settings);
    likeliest = settings.skew() > 0 ? settings.hottest() : 0;
    for (int i = 1; i < cumulative.length; i++) {
      cumulative[i] += cumulative[i - 1];
    }
  }

  /** Returns the Zipf probability of each member. */
  static double[] probabilities(Relation relation) {
    double[] weights = new double[relation.count()];
    Arrays.setAll(
        weights,
        i ->
            StrictMath.pow(
                Math.floorMod(i - relation.hottest(), weights.length) + 1, -relation.skew()));
    double sum = Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> weights[i] / sum);
    return weights;
  }

  /** Returns the relations, in the order of their numbers. */
  public List<StoredRelation> members() {
    return members;
  }

  /** Returns the relation that accesses pick most often. */
  public StoredRelation likeliest() {
    return members.get(likeliest);
  }

  /** Returns the chance that an access picks the member at the given place. */
  public double probability(int member) {
    return cumulative[member] - (member == 0 ? 0 : cumulative[member - 1]);
  }

  /** Picks a relation, using exactly one random number. */
  public StoredRelation pick(RandomStream random) {
    int found = Arrays.binarySearch(cumulative, random.nextDouble());
    return members.get(Math.min(members.size() - 1, found < 0 ? -found - 1 : found + 1));
  }
}
