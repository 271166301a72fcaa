package snsim.workload.scenario;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * At which nodes the terminals of all classes sit. Every node of a class's group gets the same
 * number of the class's terminals, and those left over go one each to the nodes that have the
 * fewest terminals of any class. A shift adds or removes terminals by the same rule, and moves none
 * unless it gives the class other nodes.
 */
public final class TerminalLayout {
  /** One class's terminals: {@code each} at every node of the group, and one more at some. */
  private record ClassTerminals(NodeRange group, int each, int leftOver, BitSet withOneMore) {
    int at(int node) {
      return group.contains(node) ? each + (withOneMore.get(node) ? 1 : 0) : 0;
    }
  }

  /** Groups that end first choose first, since the later ones have other nodes to turn to. */
  private static final Comparator<ClassTerminals> CHOOSING_ORDER =
      Comparator.comparingInt((ClassTerminals each) -> each.group().to())
          .thenComparingInt(each -> each.group().size());

  private final List<ClassTerminals> classes = new ArrayList<>();

  private TerminalLayout(Scenario scenario, List<ClassTerminals> before) {

    for (WorkloadClass workloadClass : scenario.classes()) {
      Arrivals arrivals = workloadClass.arrivals();
      NodeRange group = scenario.machine().nodesOf(arrivals.nodes());
      int count = arrivals.terminals() == null ? 0 : arrivals.terminals();
      BitSet kept = new BitSet();
      ClassTerminals old = classes.size() < before.size() ? before.get(classes.size()) : null;
      if (old != null && old.group().equals(group) && old.each() == count / group.size()) {
        kept.or(old.withOneMore());
      }
      classes.add(new ClassTerminals(group, count / group.size(), count % group.size(), kept));
    }
    int[] totals = new int[scenario.machine().nodes()];
    for (ClassTerminals each : classes) {
      for (int node = each.group().from(); node < each.group().to(); node++) {
        totals[node] += each.at(node);
      }
    }
    classes.forEach(each -> removeSurplus(each, totals));
    classes.stream().sorted(CHOOSING_ORDER).forEach(each -> addLeftOver(each, totals));
  }

  /** Returns the layout with which a run of the scenario starts. */
  public static TerminalLayout of(Scenario scenario) {
    return new TerminalLayout(scenario, List.of());
  }

  /** Returns the layout once a shift has led to the given scenario. */
  public TerminalLayout after(Scenario shifted) {
    return new TerminalLayout(shifted, classes);
  }

  /** Returns how many terminals the class with the given index has at a node. */
  public int at(int workloadClass, int node) {
    return classes.get(workloadClass).at(node);
  }

  private static void removeSurplus(ClassTerminals terminals, int[] totals) {
    BitSet nodes = terminals.withOneMore();
    if (nodes.cardinality() > terminals.leftOver()) {
      List<Integer> holders = emptiestFirst(nodes.stream(), totals);
      for (int node : holders.subList(terminals.leftOver(), holders.size())) {
        nodes.clear(node);
        totals[node]--;
      }
    }
  }

  private static void addLeftOver(ClassTerminals terminals, int[] totals) {
    BitSet nodes = terminals.withOneMore();
    int missing = terminals.leftOver() - nodes.cardinality();
    if (missing > 0) {
      IntStream others = IntStream.of(terminals.group().toArray()).filter(node -> !nodes.get(node));
      for (int node : emptiestFirst(others, totals).subList(0, missing)) {
        nodes.set(node);
        totals[node]++;
      }
    }
  }

  /** The sort is stable, so among equals the lower node comes first. */
  private static List<Integer> emptiestFirst(IntStream nodes, int[] totals) {
    return nodes.boxed().sorted(Comparator.comparingInt(node -> totals[node])).toList();
  }
}
