package snsim.predict;

import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;

/**
 * Says whether a scenario's queueing network is the scenario itself, with nothing left out. The
 * network then says whether its service times and priorities allow an exact solution.
 */
final class ProductForm {
  private ProductForm() {}

  static boolean describes(Scenario scenario) {
    return scenario.onlySteps()
        && WindowDelays.longestSeconds(scenario) == 0
        && neverWaitsForASlot(scenario)
        && scenario.classes().stream().allMatch(each -> isPlain(each, scenario));
  }

  private static boolean neverWaitsForASlot(Scenario scenario) {
    Integer slots = scenario.machine().multiprogrammingLevel();
    double requests = 0;
    for (WorkloadClass each : scenario.classes()) {
      Integer terminals = each.arrivals().terminals();
      requests += terminals == null ? Double.POSITIVE_INFINITY : terminals;
    }
    return slots == null || requests <= slots;
  }

  /** The network lets a terminal's jobs start anywhere, whereas a terminal stays at its node. */
  private static boolean isPlain(WorkloadClass each, Scenario scenario) {
    boolean oneNode = scenario.machine().nodes() == 1;
    boolean oneHome = scenario.machine().nodesOf(each.arrivals().nodes()).size() == 1;
    boolean moves = !oneNode && each.steps().stream().anyMatch(step -> step.node() != null);
    return each.arrivals().trace() == null
        && (each.arrivals().open() || (oneHome && !moves))
        && each.steps().stream().allMatch(ProductForm::isPlain);
  }

  private static boolean isPlain(Step step) {
    return step.across() == null
        && (step.resource() == Step.ServedBy.DELAY
            || step.distribution() == Step.TimeDistribution.EXPONENTIAL);
  }
}
