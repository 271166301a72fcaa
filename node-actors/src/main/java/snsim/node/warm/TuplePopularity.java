package snsim.node.warm;

import java.util.ArrayList;
import java.util.List;
import snsim.workload.scenario.TupleAccess;

/**
 * How a transaction's choice among so many tuples falls on every {@code stride}-th of them, from
 * the tuple {@code offset} on. Those are the tuples of one fragment, where they are numbered from
 * 0.
 */
record TuplePopularity(TupleAccess access, long tuples, int stride, int offset) {
  /** Tuples that are about equally popular, and the chance that a choice is any of them. */
  record TupleRange(long from, long to, double chance) {}

  /**
   * Returns the fragment's tuples in ranges, the most popular first.
   *
   * @param growth how much further than its start each range of a Zipf distribution ends
   */
  List<TupleRange> ranges(double growth) {
    long own = ownAmong(tuples);
    long hot = Math.max(1, Math.round(tuples * access.hotTuples()));
    List<TupleRange> ranges = new ArrayList<>();
    if (access.pattern() == TupleAccess.Pattern.ZIPF) {
      TuplePopularity whole = new TuplePopularity(access, tuples, 1, 0);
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
    return (first - offset + stride - 1) / stride;
  }

  /** Sums rank^-skew over each range, as an integral where the range has several tuples. */
  private List<TupleRange> zipfWeights(double growth) {
    List<TupleRange> ranges = new ArrayList<>();
    long own = ownAmong(tuples);
    long from = 0;
    while (from < own) {
      long to = Math.min(own, Math.max(from + 1, (long) (from * growth)));
      double weight =
          to == from + 1
              ? StrictMath.pow(rank((double) from), -access.skew())
              : integral(rank(from - 0.5), rank(to - 0.5)) / stride;
      ranges.add(new TupleRange(from, to, weight));
      from = to;
    }
    return ranges;
  }

  private double rank(double tuple) {
    return tuple * stride + offset + 1;
  }

  private double integral(double low, double high) {
    double power = 1 - access.skew();
    double log = StrictMath.log(high / low);
    return power == 0 ? log : StrictMath.pow(low, power) * StrictMath.expm1(power * log) / power;
  }
}
