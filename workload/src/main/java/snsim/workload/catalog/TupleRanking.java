package snsim.workload.catalog;

import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.TupleAccess;

/**
 * Where a relation's tuples lie, in the order of their popularity. Ranks count from 0, and are
 * dealt in turn first to the fragments on the hot nodes, and then to the others.
 *
 * @param firstHot the place, among the relation's fragments, of the first on a hot node
 * @param hotFragments how many fragments are on hot nodes; all of them if no such node has a tuple
 */
public record TupleRanking(StoredRelation relation, int firstHot, int hotFragments) {
  /** The ranks of one fragment's tuples: every {@code stride}-th from {@code first} on. */
  public record FragmentRanks(long first, int stride, long tuples) {}

  /** Ranks a relation's tuples for a pattern of access. */
  public static TupleRanking of(StoredRelation relation, TupleAccess access, Machine machine) {
    if (!access.hasHotNodes()) {
      return new TupleRanking(relation, 0, relation.degree());
    }
    NodeRange hotNodes = machine.nodesOf(access.hotNodes());
    int from = relation.nodesBelow(hotNodes.from());
    int to = relation.nodesBelow(hotNodes.to());
    return from < to && from < relation.tuples()
        ? new TupleRanking(relation, from, to - from)
        : new TupleRanking(relation, 0, relation.degree());
  }

  /** Returns the number of tuples on the hot nodes. They have the first ranks. */
  public long tuplesOnHotNodes() {
    if (hotFragments == relation.degree()) {
      return relation.tuples();
    }
    long longer = relation.tuples() % relation.degree() - firstHot;
    return relation.tuples() / relation.degree() * hotFragments
        + Math.max(0, Math.min(hotFragments, longer));
  }

  /** Returns the fragment that holds the tuple of a rank. */
  public Fragment fragmentOf(long rank) {
    long beyond = rank - tuplesOnHotNodes();
    if (beyond < 0) {
      return relation.fragments().get(firstHot + (int) (rank % hotFragments));
    }
    int turn = (int) (beyond % coldFragments());
    return relation.fragments().get(turn < firstHot ? turn : turn + hotFragments);
  }

  /** Returns how many tuples of the same fragment rank before the given rank. */
  public long rankInFragment(long rank) {
    long beyond = rank - tuplesOnHotNodes();
    return beyond < 0 ? rank / hotFragments : beyond / coldFragments();
  }

  /** Returns the ranks of the tuples on a node that has a fragment. */
  public FragmentRanks ranksOn(int node) {
    int place = relation.placeOf(node);
    long tuples = relation.fragments().get(place).tuples();
    if (place >= firstHot && place < firstHot + hotFragments) {
      return new FragmentRanks(place - firstHot, hotFragments, tuples);
    }
    int turn = place < firstHot ? place : place - hotFragments;
    return new FragmentRanks(tuplesOnHotNodes() + turn, coldFragments(), tuples);
  }

  private int coldFragments() {
    return relation.degree() - hotFragments;
  }
}
