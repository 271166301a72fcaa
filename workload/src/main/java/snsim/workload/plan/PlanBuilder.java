package snsim.workload.plan;

import java.util.ArrayList;
import java.util.List;
import snsim.kernel.random.RandomStream;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.Machine;

/** A plan under construction, and what planning draws on. */
final class PlanBuilder {
  private final Machine machine;
  private final Catalog catalog;
  private final RandomStream random;
  private final List<PlanOperator> operators = new ArrayList<>();

  PlanBuilder(Machine machine, Catalog catalog, RandomStream random) {
    this.machine = machine;
    this.catalog = catalog;
    this.random = random;
  }

  /** Appends an operator and returns its id. */
  int add(PlanOperator operator) {
    operators.add(operator);
    return operators.size() - 1;
  }

  /** Appends an operator that needs no memory and has no skew. */
  int add(
      String path, String label, Method method, List<Edge> inputs, Rows output, Location location) {
    return add(
        new PlanOperator(
            path, label, method, inputs, output, location, WorkingSpace.NONE, Skew.NONE));
  }

  List<PlanOperator> operators() {
    return List.copyOf(operators);
  }

  Rows output(int id) {
    return operators.get(id).output();
  }

  double pages(Rows rows) {
    return rows.pages(machine.pageSizeBytes());
  }

  /** Draws a member of a family. */
  StoredRelation pick(String family) {
    return catalog.family(family).pick(random);
  }

  /** Draws a number from 0 up to 1. */
  double position() {
    return random.nextDouble();
  }

  /** Returns an operator's degree, or the largest possible where the control node decides. */
  int largestDegree(int id) {
    PlanOperator operator = operators.get(id);
    Location location = operator.location();
    if (location instanceof Location.Beside beside) {
      return largestDegree(operator.inputs().get(beside.input()).producer());
    } else if (location instanceof Location.Data data) {
      return catalog.relation(data.relation()).degree();
    } else if (location instanceof Location.Chosen chosen) {
      return chosen.degree() == 0 ? machine.nodes() : Math.min(chosen.degree(), machine.nodes());
    }
    return 1;
  }
}
