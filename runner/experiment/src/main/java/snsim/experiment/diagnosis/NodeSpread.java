package snsim.experiment.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * One figure on each of some nodes, and which of those nodes stand out.
 *
 * @param values by node, for the whole machine
 * @param order the nodes that are compared, the greatest value first
 */
record NodeSpread(double[] values, List<Integer> order) {
  static NodeSpread of(double[] values, IntPredicate compared) {
    Comparator<Integer> greatestFirst = Comparator.comparingDouble(node -> -values[node]);
    return new NodeSpread(
        values,
        IntStream.range(0, values.length).filter(compared).boxed().sorted(greatestFirst).toList());
  }

  /** Returns the median, or the lower of the two in the middle; 0 if no node is compared. */
  double usual() {
    return order.isEmpty() ? 0 : values[order.get(order.size() / 2)];
  }

  /**
   * Returns the fewest nodes, at most half, that all have so many times the value of any other.
   * Chance spreads the values of like nodes, but leaves no such gap between them.
   */
  List<Integer> aboveGap(double ratio) {
    for (int count = 1; count <= order.size() / 2; count++) {
      double least = values[order.get(count - 1)];
      if (least > 0 && least >= ratio * values[order.get(count)]) {
        return order.subList(0, count);
      }
    }
    return List.of();
  }

  /** Returns the fewest nodes that have half of the sum; none if that takes more than so many. */
  List<Integer> holdingHalf(int most) {
    double missing = sum(order) / 2;
    for (int count = 1; count <= most && missing > 0; count++) {
      missing -= values[order.get(count - 1)];
      if (missing <= 0) {
        return order.subList(0, count);
      }
    }
    return List.of();
  }

  double sum(List<Integer> nodes) {
    return nodes.stream().mapToDouble(node -> values[node]).sum();
  }
}
