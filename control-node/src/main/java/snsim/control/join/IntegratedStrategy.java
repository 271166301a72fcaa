package snsim.control.join;

import java.util.Comparator;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;
import snsim.policy.PolicyDefinition;

/**
 * Rahm and Marek's integrated strategies choose a join's degree and its nodes together. They take
 * the nodes with the most free memory. The last node taken has the least, so it decides how much
 * overflows to temporary files. They keep to the degrees at which that node overflows least.
 */
enum IntegratedStrategy implements JoinPolicy {
  /**
   * Takes the lowest such degree. It leaves idle CPUs unused, and when memory is short it takes
   * ever more nodes, however busy their CPUs are.
   */
  MIN_IO(
      "min-io",
      "The fewest of the nodes with the most free memory that avoid temporary files, or else overflow least."),

  /** Takes the nearest such degree to the single-user optimum: too many when CPUs are busy. */
  MIN_IO_SUOPT(
      "min-io-suopt",
      "As min-io, but of the degrees that overflow least, the nearest to the single-user optimum."),

  /**
   * Takes the highest such degree up to that of {@link DegreeRule#DJP}. It accepts temporary files
   * that more nodes would avoid, and takes no account of the disks' load.
   */
  OPT_IO_DJP("opt-io-djp", "As min-io-suopt, but with no more processors than djp would take.");

  private final String policyName;
  private final String rule;

  IntegratedStrategy(String policyName, String rule) {
    this.policyName = policyName;
    this.rule = rule;
  }

  PolicyDefinition<JoinPolicy> definition() {
    return PolicyDefinition.of(JoinPolicy.class, policyName, rule, settings -> this);
  }

  @Override
  public List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random) {
    List<NodeView> ranked = ProcessorSelection.LUM.rank(machine, random);
    return ProcessorSelection.first(
        operator.fixedDegree().orElseGet(() -> degree(operator, machine, ranked)), ranked);
  }

  private int degree(OperatorView operator, MachineView machine, List<NodeView> ranked) {
    int preferred = this == MIN_IO ? 1 : DegreeRule.SU_OPT.of(operator, machine);
    int most = this == OPT_IO_DJP ? DegreeRule.DJP.of(operator, machine) : ranked.size();
    Comparator<Integer> byOverflow =
        Comparator.comparingInt(
            degree ->
                Math.max(0, operator.maximumPages(degree) - ranked.get(degree - 1).freePages()));
    return IntStream.rangeClosed(1, most)
        .boxed()
        .min(byOverflow.thenComparingInt(degree -> Math.abs(degree - preferred)))
        .orElseThrow();
  }
}
