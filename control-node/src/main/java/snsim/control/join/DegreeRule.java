package snsim.control.join;

import snsim.policy.MachineView;
import snsim.policy.NodeView;
import snsim.policy.OperatorView;

/** Rahm and Marek's rules for the number of join processors. */
enum DegreeRule {
  SU_OPT("su-opt", "The single-user optimum") {
    @Override
    int wanted(OperatorView operator, MachineView machine) {
      return operator.singleUserOptimum();
    }
  },

  /** Formula 4.1 of the study. On a busy machine it no longer avoids temporary files. */
  SU_NOIO("su-noio", "The fewest processors that avoid temporary files when idle") {
    @Override
    int wanted(OperatorView operator, MachineView machine) {
      int pages = machine.nodes().stream().mapToInt(NodeView::reservablePages).min().orElseThrow();
      int degree = 1;
      while (degree < machine.nodes().size() && operator.maximumPages(degree) > pages) {
        degree++;
      }
      return degree;
    }
  },

  /** Formula 4.2. It ignores memory. */
  DJP("djp", "The single-user optimum times 1 - u^3, at mean CPU utilization u") {
    @Override
    int wanted(OperatorView operator, MachineView machine) {
      double cpu = machine.nodes().stream().mapToDouble(NodeView::cpu).average().orElseThrow();
      return (int) Math.round(operator.singleUserOptimum() * (1 - cpu * cpu * cpu));
    }
  };

  final String word;
  final String rule;

  DegreeRule(String word, String rule) {
    this.word = word;
    this.rule = rule;
  }

  abstract int wanted(OperatorView operator, MachineView machine);

  /** Returns the scenario's fixed degree, or else this rule's within the machine's size. */
  int of(OperatorView operator, MachineView machine) {
    return operator
        .fixedDegree()
        .orElseGet(() -> Math.max(1, Math.min(machine.nodes().size(), wanted(operator, machine))));
  }
}
