package snsim.control.cost;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import snsim.control.protocol.ControlCommand;
import snsim.policy.OperatorCost;
import snsim.policy.OperatorView;
import snsim.workload.catalog.Catalog;
import snsim.workload.plan.MemoryNeed;
import snsim.workload.plan.OperatorLocation;
import snsim.workload.plan.PlanOperator;
import snsim.workload.scenario.Scenario;

/** An operator whose inputs have their nodes, and which is about to get its own. */
public final class PendingOperator implements OperatorView {
  private final Scenario scenario;
  private final ControlCommand.PlaceQuery query;
  private final int id;
  private final PlanOperator planned;
  private final OperatorEstimator estimator;
  private final int idlePages;

  /** Found when it is first asked for; 0 until then. */
  private int optimum;

  /**
   * Describes the operator with the given id in a query's plan.
   *
   * @param nodesOf gives the nodes of an earlier operator, by its id
   * @param idlePages what the operator could reserve on an idle node
   */
  public PendingOperator(
      Scenario scenario,
      Catalog catalog,
      ControlCommand.PlaceQuery query,
      int id,
      IntFunction<int[]> nodesOf,
      int idlePages) {
    this.scenario = scenario;
    this.query = query;
    this.id = id;
    this.idlePages = idlePages;
    planned = query.plan().operator(id);
    estimator = new OperatorEstimator(catalog, query.plan(), id, nodesOf);
  }

  /** Returns the working space that the operator asks for. */
  public MemoryNeed memory() {
    return planned.memory();
  }

  /** Returns the first stage of its query in which the operator holds memory. */
  public int firstStage() {
    return query.plan().firstStage(id);
  }

  /** Returns the last such stage. */
  public int lastStage() {
    return query.plan().lastStage(id);
  }

  /** Returns the nodes of the input beside which the operator must run, if there is one. */
  public Optional<List<Integer>> tiedNodes() {
    return planned.location() instanceof OperatorLocation.Beside beside
        ? Optional.of(estimator.producers(beside.input()))
        : Optional.empty();
  }

  /** Estimates the operator's work with all of an idle node's memory. */
  public OperatorCost idleCost(int degree) {
    return estimator.cost(degree, idlePages);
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
    return estimator.producers(0);
  }

  @Override
  public OptionalInt fixedDegree() {
    return planned.location() instanceof OperatorLocation.Chosen chosen && chosen.degree() != null
        ? OptionalInt.of(Math.min(chosen.degree(), scenario.machine().nodes()))
        : OptionalInt.empty();
  }

  @Override
  public int singleUserOptimum() {
    if (planned.location() instanceof OperatorLocation.Chosen chosen
        && chosen.singleUserOptimum() != null) {
      return chosen.singleUserOptimum();
    }
    if (optimum == 0) {
      double least = Double.POSITIVE_INFINITY;
      for (int degree = 1; degree <= scenario.machine().nodes(); degree++) {
        double seconds = idleCost(degree).standAloneSeconds();
        optimum = seconds < least ? degree : optimum;
        least = Math.min(least, seconds);
      }
    }
    return optimum;
  }

  @Override
  public int minimumPages(int degree) {
    return memory().minPages(degree);
  }

  @Override
  public int maximumPages(int degree) {
    return memory().maxPages(degree);
  }

  @Override
  public OperatorCost cost(int degree, int pages) {
    return estimator.cost(degree, pages);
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
