package snsim.control.join;

import java.util.List;
import java.util.random.RandomGenerator;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;

/**
 * Rahm and Marek's integrated strategies. They take the nodes with the most free memory, and of the
 * degrees that overflow least to temporary files, the one nearest to a preferred degree. Without a
 * limit they chase memory with ever more processors, however busy the CPUs are.
 */
record LeastOverflow(Rule preferred, Rule limit) implements JoinPolicy {
  /** Names a degree. */
  @FunctionalInterface
  interface Rule {
    int degree(OperatorView operator, MachineView machine);
  }

  @Override
  public List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random) {
    List<NodeView> ranked = Selection.LUM.rank(machine, random);
    return Selection.first(
        operator.fixedDegree().orElseGet(() -> degree(operator, machine, ranked)), ranked);
  }

  private int degree(OperatorView operator, MachineView machine, List<NodeView> ranked) {
    int wanted = preferred.degree(operator, machine);
    int most = limit.degree(operator, machine);
    long[] freeBefore = new long[most + 1];
    int best = 1;
    double leastOverflow = Double.POSITIVE_INFINITY;
    int fitting = 0;
    for (int degree = 1; degree <= most; degree++) {
      freeBefore[degree] = freeBefore[degree - 1] + ranked.get(degree - 1).freePages();
      int share = operator.maximumPages(degree);
      // Shares only shrink, and the ranking is by free pages, so the nodes that fit only grow.
      while (fitting < degree && ranked.get(fitting).freePages() >= share) {
        fitting++;
      }
      // As a part of the whole table, so that rounding the shares up favours no degree.
      long missing = (long) (degree - fitting) * share - (freeBefore[degree] - freeBefore[fitting]);
      double overflow = missing == 0 ? 0 : missing / ((double) degree * share);
      if (overflow < leastOverflow
          || (overflow == leastOverflow && Math.abs(degree - wanted) <= Math.abs(best - wanted))) {
        best = degree;
        leastOverflow = overflow;
      }
    }
    return best;
  }
}
