package snsim.predict.demand;

import org.jspecify.annotations.Nullable;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.catalog.TupleRanking;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.TupleAccess;
import snsim.workload.setting.SettingRecords;

/**
 * How the accesses to a relation fall on one of its fragments. The fragments on the hot nodes share
 * the most popular tuples evenly, and the other fragments the rest.
 *
 * @param from the part of the relation's tuples that is more popular than any in this fragment
 * @param size the part of the relation's tuples that this fragment shares with its like
 * @param fragments how many like fragments there are
 */
record FragmentPopularity(Popularity whole, double from, double size, int fragments) {
  /** Describes the fragment on a node. Accesses are even if {@code access} is null. */
  static FragmentPopularity on(
      int node, StoredRelation relation, @Nullable TupleAccess access, Machine machine) {
    double tuples = (double) relation.tuples();
    TupleRanking ranking = access == null ? null : TupleRanking.of(relation, access, machine);
    if (access == null || ranking == null || ranking.hotFragments() == relation.degree()) {
      return new FragmentPopularity(new Popularity(access, tuples), 0, 1, relation.degree());
    }
    double hot = ranking.tuplesOnHotNodes() / tuples;
    TupleAccess fitted =
        SettingRecords.with(
            TupleAccess.class, access, "hotTuples", Math.min(hot, access.hotTuples()));
    Popularity whole = new Popularity(fitted, tuples);
    return machine.nodesOf(access.hotNodes()).contains(node)
        ? new FragmentPopularity(whole, 0, hot, ranking.hotFragments())
        : new FragmentPopularity(whole, hot, 1 - hot, relation.degree() - ranking.hotFragments());
  }

  /** Returns the share of the relation's accesses that goes to the fragment. */
  double share() {
    return shareBetween(0, 1);
  }

  /** Returns the share that goes to a range of the fragment, whose most popular tuple is at 0. */
  double shareBetween(double start, double end) {
    return (whole.shareOf(from + size * end) - whole.shareOf(from + size * start)) / fragments;
  }

  /** Returns the whole pattern within the fragment, as a local transaction follows it. */
  static FragmentPopularity within(@Nullable TupleAccess access, StoredRelation relation) {
    return new FragmentPopularity(new Popularity(access, (double) relation.tuples()), 0, 1, 1);
  }

  /** Returns the part of the fragment that a hot spot covers. */
  double hotPart() {
    return whole.access() == null ? 0 : (whole.access().hotTuples() - from) / size;
  }
}
