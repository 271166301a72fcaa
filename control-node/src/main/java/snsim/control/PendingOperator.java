package snsim.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import snsim.control.cost.CostModel;
import snsim.control.protocol.ControlCommand;
import snsim.control.protocol.OperatorDemand;
import snsim.policy.OperatorCost;
import snsim.policy.OperatorView;
import snsim.workload.scenario.Query;
import snsim.workload.scenario.Scenario;

/** An operator whose inputs have their nodes, and which is about to get its own. */
final class PendingOperator implements OperatorView {
  private final Scenario scenario;
  private final ControlCommand.PlaceQuery query;
  private final OperatorDemand demand;
  private final CostModel model;
  private final int idlePages;

  /**
   * Describes the operator that follows those already placed.
   *
   * @param idlePages what the operator could reserve on an idle node
   */
  PendingOperator(
      Scenario scenario,
      ControlCommand.PlaceQuery query,
      List<AssignedOperator> earlier,
      int idlePages) {
    OperatorDemand asked = query.operators().get(earlier.size());
    List<OperatorDemand.InputEstimate> inputs =
        asked.inputs().stream()
            .map(
                input ->
                    input.producer() < 0
                        ? input
                        : new OperatorDemand.InputEstimate(
                            input.tuples(),
                            input.tupleBytes(),
                            earlier.get(input.producer()).nodes(),
                            -1,
                            input.pagesRead()))
            .toList();
    Query plan = scenario.classes().get(query.workloadClass()).query();
    boolean returnsResult =
        plan != null
            && plan.result() == Query.ResultHandling.RETURN
            && earlier.size() == query.operators().size() - 1;
    this.scenario = scenario;
    this.query = query;
    this.idlePages = idlePages;
    demand = new OperatorDemand(inputs, asked.resultTuples(), asked.processors(), asked.memory());
    model =
        new CostModel(
            scenario,
            demand,
            plan == null ? Query.StartProtocol.PARALLEL : plan.start(),
            returnsResult);
  }

  OperatorDemand demand() {
    return demand;
  }

  /** Returns the nodes that the plan ties it to, if it does. */
  Optional<List<Integer>> tiedNodes() {
    int input = demand.processors().besideInput();
    return input < 0 ? Optional.empty() : Optional.of(model.producers(input));
  }

  /** Returns this operator on the given nodes. */
  AssignedOperator on(List<Integer> nodes) {
    return new AssignedOperator(
        this, nodes.stream().mapToInt(Integer::intValue).sorted().toArray());
  }

  /** Estimates its work with all of an idle node's memory. */
  OperatorCost idleCost(int degree) {
    return model.cost(degree, idlePages);
  }

  @Override
  public String workloadClass() {
    return scenario.classNames().get(query.workloadClass());
  }

  @Override
  public int coordinator() {
    return query.coordinator();
  }

  @Override
  public List<Integer> dataNodes() {
    return model.producers(0);
  }

  @Override
  public OptionalInt fixedDegree() {
    int degree = Math.min(demand.processors().degree(), scenario.machine().nodes());
    return degree == 0 ? OptionalInt.empty() : OptionalInt.of(degree);
  }

  @Override
  public int singleUserOptimum() {
    int given = demand.processors().singleUserOptimum();
    return given > 0 ? given : model.singleUserOptimum(idlePages);
  }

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

  @Override
  public String toString() {
    return "operator of class %s: coordinator %s, %s pages on one processor, single-user optimum %s, %s, data nodes %s"
        .formatted(
            workloadClass(),
            coordinator(),
            maximumPages(1),
            singleUserOptimum(),
            fixedDegree().isPresent() ? "fixed degree " + fixedDegree().getAsInt() : "any degree",
            dataNodes());
  }
}
