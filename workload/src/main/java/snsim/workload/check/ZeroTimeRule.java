package snsim.workload.check;

import java.util.Arrays;
import java.util.Objects;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.Costs;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Operator;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.WorkloadClass;

/**
 * A terminal's request or its think time takes some time. Otherwise the terminal would submit
 * requests for ever at one instant.
 */
final class ZeroTimeRule implements ClassRule {
  @Override
  public void checkClass(
      Scenario scenario, WorkloadClass work, Key classKey, RuleViolations violations) {
    Integer terminals = work.arrivals().terminals();
    if (terminals != null
        && terminals > 0
        && work.arrivals().thinkTimeNanos() == 0
        && leastNanos(scenario, work) < 1) {
      String cost =
          work.steps().isEmpty()
              ? "costs.begin-transaction or another cost that each request pays"
              : "a step";
      violations.add(
          classKey.child("arrivals").child("think-time"),
          "with no think time and requests that take no time, the clock would never advance; give a think time, or "
              + cost
              + ", of at least 1ns");
    }
  }

  /** Returns a time that each request is sure to take, on the fastest node. */
  private static double leastNanos(Scenario scenario, WorkloadClass workloadClass) {
    Machine machine = scenario.machine();
    if (!workloadClass.steps().isEmpty()) {
      boolean moves =
          workloadClass.steps().stream().map(Step::node).filter(Objects::nonNull).distinct().count()
              > 1;
      return moves
          ? machine.network().latencyNanos()
          : workloadClass.steps().stream().mapToDouble(Step::meanNanos).sum();
    }
    Costs costs = scenario.costs();
    double instructions =
        costs.beginTransaction()
            + costs.endTransaction()
            + (workloadClass.query() == null ? costs.readTuple() : costs.startScan());
    if (workloadClass.query() != null && readsTuples(scenario, workloadClass.query().operator())) {
      instructions += costs.readTuple();
    }
    double fastestMips =
        Arrays.stream(machine.distinctNodes())
            .mapToObj(node -> machine.hardwareOf(node).cpu())
            .mapToDouble(cpu -> cpu.mips() * cpu.speed())
            .max()
            .orElseThrow();
    return instructions * 1000 / fastestMips;
  }

  private static boolean readsTuples(Scenario scenario, Operator operator) {
    return operator
        .scans()
        .anyMatch(
            scan ->
                scenario.relation(scan.relation()).tuples()
                        * (scan.index() == null ? 1 : scan.selectivity())
                    >= 1);
  }
}
