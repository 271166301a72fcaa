package snsim.node.warm;

import java.util.ArrayList;
import java.util.List;
import snsim.workload.catalog.TupleRanking;
import snsim.workload.catalog.TupleRanking.FragmentRanks;
import snsim.workload.scenario.TupleAccess;

/**
 * How a transaction's choice among so many tuples falls on those of one fragment, where they are
 * numbered from 0.
 *
 * @param onHotNodes how many of all the tuples lie on the hot nodes
 */
record TuplePopularity(TupleAccess access, long tuples, long onHotNodes, FragmentRanks ranks) {
  /** Tuples that are about equally popular, and the chance that a choice is any of them. */
  record TupleRange(long from, long to, double chance) {}

  /** Describes a choice among so many tuples that lie in a row on one node. */
  static TuplePopularity inRow(TupleAccess access, long tuples) {
    return new TuplePopularity(access, tuples, tuples, new FragmentRanks(0, 1, tuples));
  }

  /** Describes one node's part of a choice among all the tuples of a relation. */
  static TuplePopularity on(int node, TupleRanking ranking, TupleAccess access) {
    return new TuplePopularity(
        access, ranking.relation().tuples(), ranking.tuplesOnHotNodes(), ranking.ranksOn(node));
  }

  /**
   * Returns the fragment's tuples in ranges, the most popular first.
   *
   * @param growth how much further than its start each range of a Zipf distribution ends
   */
  List<TupleRange> ranges(double growth) {
    long own = ranks.tuples();
    long offset = access.hotOffset(own);
    List<TupleRange> moved = new ArrayList<>();
    for (TupleRange range : byRank(growth)) {
      long from = (range.from() + offset) % own;
      long length = range.to() - range.from();
      long wrapped = Math.max(0, from + length - own);
      double wrappedChance = range.chance() * wrapped / length;
      moved.add(new TupleRange(from, from + length - wrapped, range.chance() - wrappedChance));
      if (wrapped > 0) {
        moved.add(new TupleRange(0, wrapped, wrappedChance));
      }
    }
    return moved;
  }

  private List<TupleRange> byRank(double growth) {
    long own = ranks.tuples();
    long hot = access.hotCount(tuples, onHotNodes);
    List<TupleRange> ranges = new ArrayList<>();
    if (access.pattern() == TupleAccess.Pattern.ZIPF) {
      TuplePopularity whole = inRow(access, tuples);
      double total = whole.zipfWeights(growth).stream().mapToDouble(TupleRange::chance).sum();
      for (TupleRange range : zipfWeights(growth)) {
        ranges.add(new TupleRange(range.from(), range.to(), range.chance() / total));
      }
    } else if (access.pattern() == TupleAccess.Pattern.HOT_SPOT && hot < tuples) {
      long ownHot = ownAmong(hot);
      double coldChance = (1 - access.hotAccesses()) * (own - ownHot) / (tuples - hot);
      ranges.add(new TupleRange(0, ownHot, access.hotAccesses() * ownHot / hot));
      ranges.add(new TupleRange(ownHot, own, coldChance));
    } else {
      ranges.add(new TupleRange(0, own, (double) own / tuples));
    }
    ranges.removeIf(range -> range.from() == range.to());
    return ranges;
  }

  private long ownAmong(long first) {
    return Math.max(0, first - ranks.first() + ranks.stride() - 1) / ranks.stride();
  }

  /** Sums rank^-skew over each range, as an integral where the range has several tuples. */
  private List<TupleRange> zipfWeights(double growth) {
    List<TupleRange> ranges = new ArrayList<>();
    long own = ranks.tuples();
    long from = 0;
    while (from < own) {
      long to = Math.min(own, Math.max(from + 1, (long) (from * growth)));
      double weight =
          to == from + 1
              ? StrictMath.pow(rank((double) from), -access.skew())
              : integral(rank(from - 0.5), rank(to - 0.5)) / ranks.stride();
      ranges.add(new TupleRange(from, to, weight));
      from = to;
    }
    return ranges;
  }

  private double rank(double tuple) {
    return tuple * ranks.stride() + ranks.first() + 1;
  }

  private double integral(double low, double high) {
    double power = 1 - access.skew();
    double log = StrictMath.log(high / low);
    return power == 0 ? log : StrictMath.pow(low, power) * StrictMath.expm1(power * log) / power;
  }
}
