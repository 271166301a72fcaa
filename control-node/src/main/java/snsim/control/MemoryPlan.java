package snsim.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import snsim.control.protocol.AgentCommand;
import snsim.control.protocol.ControlCommand;
import snsim.control.protocol.OperatorPlacement;
import snsim.control.registry.ActivePolicy;
import snsim.control.state.LoadBoard;
import snsim.policy.MemoryPolicy;
import snsim.policy.MemoryPolicy.Allocation;
import snsim.policy.MemoryView;
import snsim.policy.NodeView;

/** One query's working space: what each operator gets, and what that comes to on each node. */
final class MemoryPlan {
  private record OperatorMemory(
      int minimumPages, int maximumPages, int capacityPages, List<NodeView> nodes)
      implements MemoryView {
    @Override
    public String toString() {
      return "operator: minimum %s pages, maximum %s, capacity %s"
              .formatted(minimumPages, maximumPages, capacityPages)
          + nodes.stream().map(node -> "\n" + node).collect(Collectors.joining());
    }
  }

  private final List<AssignedOperator> operators;
  private final LoadBoard board;
  private final int machineNodes;
  private final int[] needed;
  private final List<Allocation> allocations = new ArrayList<>();

  /**
   * Asks each operator's memory policy.
   *
   * @param pageLimit the admission policy's cap on the query's memory on a node
   */
  MemoryPlan(
      List<AssignedOperator> operators,
      int pageLimit,
      LoadBoard board,
      ChosenPolicies policies,
      long nowNanos) {
    this.operators = operators;
    this.board = board;
    machineNodes = policies.scenario().machine().nodes();
    needed = peaks(i -> operators.get(i).maximumPages());
    for (AssignedOperator operator : operators) {
      allocations.add(
          operator.maximumPages() == 0
              ? new Allocation(0, 0)
              : allocate(operator, pageLimit, policies, nowNanos));
    }
  }

  /** Returns the most that any node needs to avoid temporary files. */
  int maximumPages() {
    return Arrays.stream(needed).max().orElseThrow();
  }

  /** Returns each operator's nodes and memory. */
  List<OperatorPlacement> placements() {
    List<OperatorPlacement> placements = new ArrayList<>();
    for (Allocation given : allocations) {
      int[] nodes = operators.get(placements.size()).nodes();
      placements.add(new OperatorPlacement(nodes, given.minPages(), given.maxPages()));
    }
    return placements;
  }

  /**
   * Returns the reservations by node. Each is capped at what its node can reserve, because a larger
   * one would never be granted.
   */
  SortedMap<Integer, AgentCommand.ReserveMemory> reservations(ControlCommand.PlaceQuery query) {
    int[] least = peaks(i -> allocations.get(i).minPages());
    int[] most = peaks(i -> allocations.get(i).maxPages());
    int[] fixed =
        peaks(i -> operators.get(i).memory().preemptible() ? 0 : allocations.get(i).maxPages());
    SortedMap<Integer, AgentCommand.ReserveMemory> reservations = new TreeMap<>();
    for (int node = 0; node < machineNodes; node++) {
      if (most[node] > 0) {
        int reservable = board.reservablePages(node);
        reservations.put(
            node,
            new AgentCommand.ReserveMemory(
                query.queryId(),
                query.workloadClass(),
                Math.min(reservable, least[node]),
                Math.min(reservable, most[node]),
                fixed[node] == 0));
      }
    }
    return reservations;
  }

  private Allocation allocate(
      AssignedOperator operator, int pageLimit, ChosenPolicies policies, long nowNanos) {
    int reservable =
        Arrays.stream(operator.nodes()).map(board::reservablePages).min().orElseThrow();
    // Operators that hold memory at the same time divide a node in proportion to their needs.
    double part = (double) operator.maximumPages() / concurrentNeed(operator);
    int minimum = Math.min(reservable, operator.minimumPages());
    int capacity = Math.max(minimum, (int) (reservable * part + 1e-9));
    MemoryView view =
        new OperatorMemory(
            minimum,
            Math.min(capacity, operator.maximumPages()),
            capacity,
            Arrays.stream(operator.nodes()).mapToObj(board::node).toList());
    ActivePolicy<MemoryPolicy> policy = policies.memory(operator.memory().policy(), nowNanos);
    Allocation asked =
        policy.ask(
            nowNanos, List.of(view), each -> each.allocate(view), answer -> fault(answer, view));
    int limit = Math.max(minimum, (int) (pageLimit * part + 1e-9));
    return new Allocation(Math.min(limit, asked.minPages()), Math.min(limit, asked.maxPages()));
  }

  private int concurrentNeed(AssignedOperator operator) {
    int[] peaks = peaks(i -> operators.get(i).maximumPages(), operator::holdsMemoryIn);
    return Math.max(
        operator.maximumPages(),
        Arrays.stream(operator.nodes()).map(node -> peaks[node]).max().orElseThrow());
  }

  private static Optional<String> fault(Allocation answer, MemoryView view) {
    if (answer.maxPages() > view.capacityPages() || answer.minPages() > view.capacityPages()) {
      return Optional.of("gave more memory than exists: " + answer);
    }
    if (answer.minPages() < view.minimumPages()) {
      return Optional.of("gave less memory than the operator can run with: " + answer);
    }
    return answer.minPages() > answer.maxPages()
        ? Optional.of("gave a minimum above its maximum: " + answer)
        : Optional.empty();
  }

  private int[] peaks(IntUnaryOperator pagesOfOperator) {
    return peaks(pagesOfOperator, stage -> true);
  }

  /** Returns for each node the greatest sum, in any of the stages, of its operators' pages. */
  private int[] peaks(IntUnaryOperator pagesOfOperator, IntPredicate stages) {
    int[] peaks = new int[machineNodes];
    // A sum can only rise in a stage in which an operator starts.
    IntStream starts = operators.stream().mapToInt(each -> each.operator().firstStage());
    for (int stage : starts.distinct().filter(stages).toArray()) {
      long[] sums = new long[machineNodes];
      for (int i = 0; i < operators.size(); i++) {
        int pages = operators.get(i).holdsMemoryIn(stage) ? pagesOfOperator.applyAsInt(i) : 0;
        for (int node : operators.get(i).nodes()) {
          sums[node] += pages;
          peaks[node] = (int) Math.min(Integer.MAX_VALUE, Math.max(peaks[node], sums[node]));
        }
      }
    }
    return peaks;
  }
}
