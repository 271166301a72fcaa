package snsim.control.join;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;

/**
 * Rahm and Marek's integrated strategies. They take the nodes with the most free memory. Of the
 * degrees at which the last of those, the critical processor, overflows least to temporary files,
 * they take the nearest to a preferred one. Without a limit they chase memory with ever more
 * processors, however busy the CPUs are.
 */
record LeastOverflow(DegreeChoice preferred, DegreeChoice limit) implements JoinPolicy {
  /** Names a degree. */
  @FunctionalInterface
  interface DegreeChoice {
    int degree(OperatorView operator, MachineView machine);
  }

  @Override
  public List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random) {
    List<NodeView> ranked = ProcessorSelection.LUM.rank(machine, random);
    return ProcessorSelection.first(
        operator.fixedDegree().orElseGet(() -> degree(operator, machine, ranked)), ranked);
  }

  private int degree(OperatorView operator, MachineView machine, List<NodeView> ranked) {
    int wanted = preferred.degree(operator, machine);
    Comparator<Integer> byOverflow =
        Comparator.comparingInt(
            degree ->
                Math.max(0, operator.maximumPages(degree) - ranked.get(degree - 1).freePages()));
    return IntStream.rangeClosed(1, limit.degree(operator, machine))
        .boxed()
        .min(byOverflow.thenComparingInt(degree -> Math.abs(degree - wanted)))
        .orElseThrow();
  }
}
