package snsim.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import snsim.control.cost.PendingOperator;
import snsim.control.protocol.AgentCommand.ReserveMemory;
import snsim.control.protocol.ControlCommand.PlaceQuery;
import snsim.control.protocol.OperatorPlacement;
import snsim.control.protocol.PlacementDecision;
import snsim.control.registry.ActivePolicy;
import snsim.control.registry.NodeChoice;
import snsim.control.state.LoadBoard;
import snsim.kernel.Time;
import snsim.policy.JoinPolicy;
import snsim.policy.MachineView;
import snsim.policy.MemoryPolicy;
import snsim.policy.NodeView;
import snsim.workload.catalog.Catalog;
import snsim.workload.plan.QueryPlan;

/** Gives a query its processors and its memory, and corrects the load figures for them. */
final class QueryPlacer {
  /**
   * What a query was given.
   *
   * @param decisions one for each operator
   * @param reservations by node
   */
  record Grant(List<PlacementDecision> decisions, SortedMap<Integer, ReserveMemory> reservations) {}

  private final LoadBoard board;
  private Catalog catalog;
  private final ChosenPolicies policies;
  private final RandomGenerator random;
  private int idlePages;

  QueryPlacer(LoadBoard board, Catalog catalog, ChosenPolicies policies, RandomGenerator random) {
    this.board = board;
    this.catalog = catalog;
    this.policies = policies;
    this.random = random;
    followMachine();
  }

  /** Estimates with the present memory, hardware and costs, which a shift may have changed. */
  void followMachine() {
    catalog = catalog.after(policies.scenario());
    idlePages =
        IntStream.range(0, policies.scenario().machine().nodes())
            .map(board::reservablePages)
            .min()
            .orElseThrow();
  }

  Grant place(PlaceQuery query, int pageLimit, long nowNanos, long admissionNanos) {
    List<AssignedOperator> placed = new ArrayList<>();
    double[] meanCpu = new double[query.plan().controlled().size()];
    PlacementDecision.MeanLoad[] chosen = new PlacementDecision.MeanLoad[meanCpu.length];
    for (int i = 0; i < meanCpu.length; i++) {
      PendingOperator operator = next(query, placed);
      MachineView machine = board.view(nowNanos);
      meanCpu[i] =
          machine.nodes().stream().mapToDouble(NodeView::averageCpu).average().orElseThrow();
      placed.add(
          new AssignedOperator(
              operator, operator.tiedNodes().orElseGet(() -> choose(operator, machine, nowNanos))));
      chosen[i] = loadOf(placed.get(i).nodes());
      correct(placed.get(i));
    }
    // Each operator's full need was reserved, so that the next operator's
    // placement would see it. Now that is undone, and the memory policy decides what is taken.
    for (AssignedOperator operator : placed) {
      Arrays.stream(operator.nodes()).forEach(node -> reserve(node, -operator.maximumPages()));
    }
    MemoryPlan memory = new MemoryPlan(placed, pageLimit, board, policies, nowNanos);
    SortedMap<Integer, ReserveMemory> reservations = memory.reservations(query);
    reservations.forEach((node, reservation) -> reserve(node, reservation.maxPages()));
    List<PlacementDecision> decisions = new ArrayList<>();
    for (OperatorPlacement placement : memory.placements()) {
      int i = decisions.size();
      String policy =
          placed.get(i).operator().tiedNodes().isPresent() ? "" : policies.join(nowNanos).name();
      decisions.add(
          new PlacementDecision(
              nowNanos,
              query.queryId(),
              query.workloadClass(),
              i,
              policy,
              placement,
              meanCpu[i],
              chosen[i],
              admissionNanos));
    }
    return new Grant(decisions, reservations);
  }

  /** Ends a query's reservations. Their pages count as free only once the nodes report them so. */
  void release(Grant grant) {
    grant
        .reservations()
        .forEach((node, reservation) -> board.account(node).addReserved(-reservation.maxPages()));
  }

  /** Sizes a query that has no processors yet, by running each operator on its data nodes. */
  QuerySizeEstimate estimateSize(PlaceQuery query, long nowNanos) {
    List<AssignedOperator> placed = new ArrayList<>();
    double seconds = 0;
    while (placed.size() < query.plan().controlled().size()) {
      PendingOperator operator = next(query, placed);
      List<Integer> nodes = operator.tiedNodes().orElseGet(operator::dataNodes);
      placed.add(new AssignedOperator(operator, nodes));
      seconds += operator.idleCost(nodes.size()).standAloneSeconds();
    }
    MemoryPlan memory = new MemoryPlan(placed, Integer.MAX_VALUE, board, policies, nowNanos);
    Collection<ReserveMemory> reservations = memory.reservations(query).values();
    Long given = policies.scenario().classes().get(query.workloadClass()).standAloneTimeNanos();
    return new QuerySizeEstimate(
        new MemoryPolicy.Allocation(
            reservations.stream().mapToInt(ReserveMemory::minPages).max().orElse(0),
            reservations.stream().mapToInt(ReserveMemory::maxPages).max().orElse(0)),
        memory.maximumPages(),
        given == null ? seconds : Time.seconds((double) given));
  }

  /** Returns the operator that follows those already placed. */
  private PendingOperator next(PlaceQuery query, List<AssignedOperator> placed) {
    QueryPlan plan = query.plan();
    IntFunction<int[]> nodesOf =
        id ->
            plan.nodesOf(
                id, catalog::nodesOf, query.coordinator(), place -> placed.get(place).nodes());
    int next = plan.controlled().get(placed.size());
    return new PendingOperator(policies.scenario(), catalog, query, next, nodesOf, idlePages);
  }

  private List<Integer> choose(PendingOperator operator, MachineView machine, long nowNanos) {
    ActivePolicy<JoinPolicy> join = policies.join(nowNanos);
    return join.ask(
        nowNanos,
        List.of(operator, machine),
        policy -> policy.place(operator, machine, random),
        nodes -> NodeChoice.fault(nodes, operator, machine, join));
  }

  private PlacementDecision.MeanLoad loadOf(int[] nodes) {
    double cpu = 0;
    double disk = 0;
    double freePages = 0;
    for (int id : nodes) {
      NodeView node = board.node(id);
      cpu += node.cpu();
      disk += node.disk();
      freePages += node.freePages();
    }
    return new PlacementDecision.MeanLoad(
        cpu / nodes.length, disk / nodes.length, freePages / nodes.length);
  }

  /**
   * Adds an operator's load to its nodes' figures, so that the next choices do not pile on them.
   */
  private void correct(AssignedOperator operator) {
    double cpu = operator.cpuLoad(policies.scenario().control().reportIntervalNanos());
    for (int node : operator.nodes()) {
      board.account(node).addCpu(cpu);
      reserve(node, operator.maximumPages());
    }
  }

  private void reserve(int node, int pages) {
    board.account(node).takePages(pages);
    board.account(node).addReserved(pages);
  }
}
