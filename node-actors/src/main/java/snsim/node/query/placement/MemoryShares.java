package snsim.node.query.placement;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.function.ToIntFunction;

/**
 * Divides a query's frames on one node among its operators there. A stage is a set of pipelines
 * that run at the same time. In each stage the operators get their minimums, and the rest in
 * proportion to how much more they can use. An operator that spans stages keeps to its smallest
 * share.
 */
public final class MemoryShares {
  private final PlacedPlan placed;

  /** The operators on this node that need memory and have not ended. */
  private final IntList holders = new IntArrayList();

  public MemoryShares(PlacedPlan placed, int node) {
    this.placed = placed;
    for (int id = 0; id < placed.operators().size(); id++) {
      if (placed.operator(id).maxPages() > 0 && placed.operator(id).instanceOn(node) >= 0) {
        holders.add(id);
      }
    }
  }

  /** Returns the ids of the operators that hold memory or will. */
  public int[] holders() {
    return holders.toIntArray();
  }

  /** Whether no operator needs memory any more. */
  public boolean isEmpty() {
    return holders.isEmpty();
  }

  /** Takes an operator out of the division, and returns whether it was in it. */
  public boolean remove(int id) {
    return holders.rem(id);
  }

  /** Returns the largest sum of the minimums in any stage. */
  public long peakMinPages() {
    return peak(PlacedOperator::minPages);
  }

  /** Returns the largest sum of the maximums in any stage. */
  public long peakMaxPages() {
    return peak(PlacedOperator::maxPages);
  }

  /** Returns one operator's part of the frames granted. */
  public int shareOf(int id, int granted) {
    PlacedOperator operator = placed.operator(id);
    long share = operator.maxPages();
    for (int stage = placed.plan().firstStage(id); stage <= placed.plan().lastStage(id); stage++) {
      long least = sum(stage, PlacedOperator::minPages);
      long most = sum(stage, PlacedOperator::maxPages);
      if (granted < least) {
        share = Math.min(share, (long) operator.minPages() * granted / least);
      } else if (granted < most) {
        long usable = (long) operator.maxPages() - operator.minPages();
        share = Math.min(share, operator.minPages() + usable * (granted - least) / (most - least));
      }
    }
    return (int) share;
  }

  private long peak(ToIntFunction<PlacedOperator> pages) {
    long peak = 0;
    for (int id : holders()) {
      peak = Math.max(peak, sum(placed.plan().firstStage(id), pages));
    }
    return peak;
  }

  private long sum(int stage, ToIntFunction<PlacedOperator> pages) {
    long sum = 0;
    for (int i = 0; i < holders.size(); i++) {
      int id = holders.getInt(i);
      if (placed.plan().firstStage(id) <= stage && stage <= placed.plan().lastStage(id)) {
        sum += pages.applyAsInt(placed.operator(id));
      }
    }
    return sum;
  }
}
