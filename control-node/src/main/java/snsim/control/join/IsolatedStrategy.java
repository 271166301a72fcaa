package snsim.control.join;

import static snsim.control.join.DegreeRule.DJP;
import static snsim.control.join.DegreeRule.SU_NOIO;
import static snsim.control.join.DegreeRule.SU_OPT;
import static snsim.control.join.ProcessorSelection.LUC;
import static snsim.control.join.ProcessorSelection.LUM;
import static snsim.control.join.ProcessorSelection.RANDOM;

import java.util.List;
import java.util.random.RandomGenerator;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.OperatorView;
import snsim.policy.PolicyDefinition;

/**
 * Rahm and Marek's isolated strategies first choose how many processors a join gets, by a {@link
 * DegreeRule}, and then which ones, by a {@link ProcessorSelection}. Their common drawback: the
 * number is chosen without knowing how much memory the selected nodes have free.
 */
enum IsolatedStrategy implements JoinPolicy {
  /** The best degree for an idle machine, on random nodes. It ignores all load. */
  SU_OPT_RANDOM("su-opt-random", SU_OPT, RANDOM),
  /** The best degree for an idle machine, on the idlest CPUs. Too many nodes when all are busy. */
  SU_OPT_LUC("su-opt-luc", SU_OPT, LUC),
  /** The best degree for an idle machine, on the most free memory. It ignores busy CPUs. */
  SU_OPT_LUM("su-opt-lum", SU_OPT, LUM),
  /** Just enough nodes for the hash table, at random. It overflows on any node already in use. */
  SU_NOIO_RANDOM("su-noio-random", SU_NOIO, RANDOM),
  /** Just enough nodes for the hash table, on the idlest CPUs. Their memory may be taken. */
  SU_NOIO_LUC("su-noio-luc", SU_NOIO, LUC),
  /** Just enough nodes for the hash table, on the most free memory. It leaves idle CPUs unused. */
  SU_NOIO_LUM("su-noio-lum", SU_NOIO, LUM),
  /** Fewer nodes as the CPUs get busier, at random. It may land on the busiest. */
  DJP_RANDOM("djp-random", DJP, RANDOM),
  /** Fewer nodes as the CPUs get busier, on the idlest CPUs. It ignores memory altogether. */
  DJP_LUC("djp-luc", DJP, LUC),
  /** Fewer nodes as the CPUs get busier, on the most free memory. It takes full nodes too. */
  DJP_LUM("djp-lum", DJP, LUM);

  private final String policyName;
  private final DegreeRule degree;
  private final ProcessorSelection selection;

  IsolatedStrategy(String policyName, DegreeRule degree, ProcessorSelection selection) {
    this.policyName = policyName;
    this.degree = degree;
    this.selection = selection;
  }

  PolicyDefinition<JoinPolicy> definition() {
    String rule = degree.rule + "; " + selection.rule + ".";
    return PolicyDefinition.of(JoinPolicy.class, policyName, rule, settings -> this);
  }

  @Override
  public List<Integer> place(OperatorView operator, MachineView machine, RandomGenerator random) {
    return ProcessorSelection.first(degree.of(operator, machine), selection.rank(machine, random));
  }
}
