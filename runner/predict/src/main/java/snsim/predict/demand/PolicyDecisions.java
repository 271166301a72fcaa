package snsim.predict.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import snsim.control.cost.CostModel;
import snsim.control.protocol.ControlCommand.LoadReport;
import snsim.control.protocol.OperatorDemand;
import snsim.control.registry.NodeChoice;
import snsim.control.state.LoadBoard;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.MemoryPolicy;
import snsim.policy.MemoryView;
import snsim.policy.NodeView;
import snsim.policy.OperatorCost;
import snsim.policy.OperatorView;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/** What the scenario's own policies decide, when every node reports its mean load. */
final class PolicyDecisions {
  private record PredictedMemoryView(
      int minimumPages, int maximumPages, int capacityPages, List<NodeView> nodes)
      implements MemoryView {}

  private record PredictedOperatorView(
      String workloadClass,
      int coordinator,
      List<Integer> dataNodes,
      OptionalInt fixedDegree,
      int singleUserOptimum,
      CostModel model)
      implements OperatorView {
    @Override
    public int minimumPages(int degree) {
      return model.minimumPages(degree);
    }

    @Override
    public int maximumPages(int degree) {
      return model.maximumPages(degree);
    }

    @Override
    public OperatorCost cost(int degree, int pages) {
      return model.cost(degree, pages);
    }
  }

  private final Platform platform;
  private final Scenario scenario;
  private final LoadBoard board;
  private final String className;
  private final double reservedPages;
  private double placedCpuSeconds;

  PolicyDecisions(Platform platform, LoadConditions conditions, int classIndex) {
    this.platform = platform;
    scenario = platform.scenario();
    className = scenario.classNames().get(classIndex);
    board = platform.board();
    int classes = scenario.workload().size();
    reservedPages = conditions.reservedPages();
    for (int node = 0; node < platform.nodes(); node++) {
      // At any moment reservations fill some nodes and leave the others free.
      double filled = reservedPages / board.reservablePages(node);
      boolean full = Math.floor((node + 1) * filled) > Math.floor(node * filled);
      board.report(
          new LoadReport(
              node,
              conditions.cpu()[node],
              conditions.disk()[node],
              full ? 0 : board.reservablePages(node),
              board.node(node).speed(),
              new long[classes],
              new double[classes]));
    }
  }

  /**
   * Asks the join policy for processors. Unless it picks the data nodes, only their number is kept:
   * over many queries, a policy that balances load uses every node.
   */
  NodeShares processors(
      OperatorDemand demand, NodeShares firstInput, Query.StartProtocol start, boolean returns) {
    CostModel model = new CostModel(scenario, demand, start, returns);
    int fixed = Math.min(demand.processors().degree(), platform.nodes());
    int optimum = demand.processors().singleUserOptimum();
    OperatorView operator =
        new PredictedOperatorView(
            className,
            0,
            model.producers(0),
            fixed == 0 ? OptionalInt.empty() : OptionalInt.of(fixed),
            optimum > 0 ? optimum : model.singleUserOptimum(board.reservablePages(0)),
            model);
    MachineView machine = board.view(0);
    List<Integer> nodes =
        platform
            .policies()
            .start(JoinPolicy.class, scenario.control().joinPolicy(), scenario, 0)
            .ask(
                0,
                List.of(machine),
                policy -> policy.place(operator, machine, new SplittableRandom(scenario.seed())),
                chosen -> NodeChoice.fault(chosen, scenario.machine().nodesOf(Machine.ALL), fixed));
    for (OperatorCost.Phase phase : model.cost(nodes.size(), board.reservablePages(0)).phases()) {
      placedCpuSeconds += nodes.size() * phase.processorCpuSeconds();
    }
    int[] sorted = nodes.stream().mapToInt(Integer::intValue).sorted().toArray();
    return Arrays.equals(sorted, firstInput.typicalNodes())
        ? firstInput
        : platform.anyNodes(sorted.length);
  }

  /**
   * Asks the memory policy, and returns the pages that each processor gets: its maximum, cut down
   * where the machine as a whole is short of memory.
   *
   * @param part the operator's part of a node's memory, beside the others of its query
   */
  double pages(MemoryNeed space, NodeShares where, double part) {
    int[] ids = where.typicalNodes();
    List<NodeView> nodes = new ArrayList<>();
    int reservable = Integer.MAX_VALUE;
    for (int id : ids) {
      nodes.add(board.node(id));
      reservable = Math.min(reservable, board.reservablePages(id));
    }
    int least = (int) Math.min(space.minPages(ids.length), reservable);
    int capacity = Math.max(least, (int) (part * reservable));
    int most = (int) Math.min(space.maxPages(ids.length), capacity);
    MemoryView memory = new PredictedMemoryView(least, most, capacity, nodes);
    String name = space.policy().isEmpty() ? scenario.control().memoryPolicy() : space.policy();
    MemoryPolicy.Allocation allocation =
        platform
            .policies()
            .start(MemoryPolicy.class, name, scenario, 0)
            .ask(0, List.of(memory), policy -> policy.allocate(memory), PolicyDecisions::fault);
    double wanted = reservedPages + (double) allocation.maxPages() * ids.length / platform.nodes();
    return Math.max(
        allocation.minPages(), allocation.maxPages() * Math.min(1, reservable / wanted));
  }

  /** Returns the CPU time expected of the processors chosen since the last call. */
  double takePlacedCpuSeconds() {
    double seconds = placedCpuSeconds;
    placedCpuSeconds = 0;
    return seconds;
  }

  private static Optional<String> fault(MemoryPolicy.Allocation allocation) {
    return allocation.minPages() < 1 ? Optional.of("gave no memory") : Optional.empty();
  }
}
