package snsim.control.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import snsim.control.predictive.Predictive;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;

/** The twelve strategies of Rahm and Marek (VLDB 1995), and the other built-in join policies. */
public final class JoinPolicies implements Plugin {
  @Override
  public List<PolicyDefinition<?>> policies() {
    List<PolicyDefinition<?>> all = new ArrayList<>();
    for (DegreeRule degree : DegreeRule.values()) {
      for (ProcessorSelection selection : ProcessorSelection.values()) {
        all.add(
            define(
                degree.word + "-" + selection.word,
                degree.rule + "; " + selection.rule + ".",
                (operator, machine, random) ->
                    ProcessorSelection.first(
                        degree.of(operator, machine), selection.rank(machine, random))));
      }
    }
    LeastOverflow.DegreeChoice everyNode = (operator, machine) -> machine.nodes().size();
    all.add(
        define(
            "min-io",
            "The fewest of the nodes with the most free memory that avoid temporary files, or else overflow least.",
            new LeastOverflow((operator, machine) -> 1, everyNode)));
    all.add(
        define(
            "min-io-suopt",
            "As min-io, but of the degrees that overflow least, the nearest to the single-user optimum.",
            new LeastOverflow(DegreeRule.SU_OPT::of, everyNode)));
    all.add(
        define(
            "opt-io-djp",
            "As min-io-suopt, but with no more processors than djp would take.",
            new LeastOverflow(DegreeRule.SU_OPT::of, DegreeRule.DJP::of)));
    all.add(
        define(
            "data-nodes",
            "The nodes that hold the inner input. A fixed degree takes some of them at random, and others if they are too few.",
            JoinPolicies::dataNodes));
    all.add(
        PolicyDefinition.of(
            JoinPolicy.class,
            "predictive",
            "The degree and nodes with the least estimated response time, counting the delay caused to others.",
            settings -> new Predictive()));
    return all;
  }

  private static PolicyDefinition<?> define(String name, String rule, JoinPolicy policy) {
    return PolicyDefinition.of(JoinPolicy.class, name, rule, settings -> policy);
  }

  private static List<Integer> dataNodes(
      OperatorView operator, MachineView machine, RandomGenerator random) {
    if (operator.fixedDegree().isEmpty()) {
      return operator.dataNodes();
    }
    Set<Integer> holders = new HashSet<>(operator.dataNodes());
    List<NodeView> ranked = ProcessorSelection.RANDOM.rank(machine, random);
    ranked.sort(Comparator.comparing(node -> !holders.contains(node.id())));
    return ProcessorSelection.first(operator.fixedDegree().getAsInt(), ranked);
  }
}
