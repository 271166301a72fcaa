package snsim.node.transaction;

import snsim.kernel.random.RandomStream;
import snsim.workload.scenario.TupleAccess;

/** Picks one of a number of tuples. */
record TupleChoice(TupleAccess access, RandomStream random) {
  /** Returns the number of one of so many tuples that lie in a row on one node. */
  long among(long tuples) {
    return numberOf(rank(tuples, tuples), tuples);
  }

  /** Returns where the tuple of a rank lies among so many in a row. */
  long numberOf(long rank, long tuples) {
    long number = rank + access.hotOffset(tuples);
    return number < tuples ? number : number - tuples;
  }

  /** Returns a tuple's rank by popularity, from 0. The first ranks lie on the hot nodes. */
  long rank(long tuples, long onHotNodes) {
    return switch (access.pattern()) {
      case UNIFORM -> random.nextLong(tuples);
      case HOT_SPOT -> hotSpot(tuples, access.hotCount(tuples, onHotNodes));
      case ZIPF -> zipfRank(tuples) - 1;
    };
  }

  private long hotSpot(long tuples, long hot) {
    return random.nextDouble() < access.hotAccesses() || hot == tuples
        ? random.nextLong(hot)
        : random.nextLong(hot, tuples);
  }

  /**
   * Hörmann and Derflinger's rejection-inversion, which needs no table. Commons RNG has it too, but
   * only up to 2^31 ranks and with {@code Math}, whose results may differ between JVMs.
   */
  private long zipfRank(long ranks) {
    double low = integral(1.5) - 1;
    double high = integral(ranks + 0.5);
    while (true) {
      double area = low + random.nextDouble() * (high - low);
      long rank = Math.max(1, Math.min(ranks, Math.round(inverseIntegral(area))));
      if (area >= integral(rank + 0.5) - StrictMath.pow((double) rank, -access.skew())) {
        return rank;
      }
    }
  }

  /** The integral of t^-skew from 1 to x. */
  private double integral(double x) {
    double power = 1 - access.skew();
    double log = StrictMath.log(x);
    return power == 0 ? log : StrictMath.expm1(power * log) / power;
  }

  private double inverseIntegral(double area) {
    double power = 1 - access.skew();
    return StrictMath.exp(power == 0 ? area : StrictMath.log1p(Math.max(-1, power * area)) / power);
  }
}
