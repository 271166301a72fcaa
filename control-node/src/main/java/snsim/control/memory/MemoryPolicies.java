package snsim.control.memory;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import snsim.policy.MemoryPolicy;
import snsim.policy.MemoryPolicy.Allocation;
import snsim.policy.MemoryView;
import snsim.policy.NodeView;
import snsim.policy.Plugin;
import snsim.policy.PolicyDefinition;
import snsim.policy.Setting;
import snsim.policy.Settings;

/** The memory policies of Mehta and DeWitt (VLDB 1993) and of Brown and others (1992). */
public final class MemoryPolicies implements Plugin {
  private static final Setting<Double> SPARE =
      Setting.number(
          "spare",
          0.01,
          0,
          1,
          "The share of a node's memory that is left for transactions to run in.");
  private static final Setting<Integer> STREAMS =
      Setting.count("streams", 1, 1, "The concurrent queries that share that memory evenly.");

  /** Gives the least that an operator runs with. It spills even when memory is lying idle. */
  static final PolicyDefinition<MemoryPolicy> MINIMUM =
      define(
          "minimum",
          "The square root of the hash table's size. Little waiting, and the most temporary I/O.",
          settings -> memory -> new Allocation(memory.minimumPages(), memory.minimumPages()));

  /** The same as {@link #MINIMUM}, under the name that Brown and others use. */
  static final PolicyDefinition<MemoryPolicy> CONSERVATIVE =
      define("conservative", "Brown's name for minimum.", MINIMUM.factory());

  /** Waits for room for the whole hash table. All queries behind it in the queue wait too. */
  static final PolicyDefinition<MemoryPolicy> MAXIMUM =
      define(
          "maximum",
          "The whole hash table, or all that a node has. The least temporary I/O, and the most waiting.",
          settings -> memory -> new Allocation(memory.maximumPages(), memory.maximumPages()));

  /**
   * Starts with the minimum, and takes what else is free. One query can leave none for the next.
   */
  static final PolicyDefinition<MemoryPolicy> AVAILABLE =
      define(
          "available",
          "Whatever is free between the minimum and the maximum.",
          settings -> memory -> new Allocation(memory.minimumPages(), memory.maximumPages()));

  /** Takes up to all memory but {@code spare}. Transactions lose their cached index pages. */
  static final PolicyDefinition<MemoryPolicy> GREEDY =
      define(
          "greedy",
          "All that the query can use, less a little for transactions to run in. It pushes their indexes out.",
          settings -> greedy(settings.get(SPARE)),
          SPARE);

  /**
   * Leaves room for the transactions' indexes, and divides the rest among {@code streams} queries.
   * It keeps that room even while no transaction runs, and must be told the number of streams.
   */
  static final PolicyDefinition<MemoryPolicy> RESPONSIBLE =
      define(
          "responsible",
          "All that the query can use, less the size of the indexes that transactions use.",
          settings -> responsible(settings.get(STREAMS)),
          STREAMS);

  @Override
  public List<PolicyDefinition<?>> policies() {
    return List.of(MINIMUM, CONSERVATIVE, MAXIMUM, AVAILABLE, GREEDY, RESPONSIBLE);
  }

  private static PolicyDefinition<MemoryPolicy> define(
      String name, String rule, Function<Settings, MemoryPolicy> factory, Setting<?>... settings) {
    return PolicyDefinition.of(MemoryPolicy.class, name, rule, factory, settings);
  }

  private static MemoryPolicy greedy(double spare) {
    return memory -> upTo(memory, node -> node.reservablePages() * (1 - spare));
  }

  private static MemoryPolicy responsible(int streams) {
    return memory ->
        upTo(
            memory,
            node -> {
              double forQueries = node.reservablePages() - node.transactionIndexPages();
              return Math.min(forQueries / streams, forQueries - node.reservedPages());
            });
  }

  /** Gives an operator its part of the query's budget on the node where that is smallest. */
  private static Allocation upTo(MemoryView memory, ToDoubleFunction<NodeView> queryBudget) {
    double budget = memory.nodes().stream().mapToDouble(queryBudget).min().orElseThrow();
    int reservable =
        memory.nodes().stream().mapToInt(NodeView::reservablePages).min().orElseThrow();
    int part = (int) (budget * memory.capacityPages() / reservable);
    return new Allocation(
        memory.minimumPages(),
        Math.max(memory.minimumPages(), Math.min(memory.maximumPages(), part)));
  }
}
