package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Scenario;

/** There is a class, and each has one kind of arrivals and one kind of work. */
final class ClassesRule implements ScenarioRule {
  private static final int MOST_CLASSES = 1000;

  @Override
  public void check(Scenario scenario, RuleViolations violations) {
    if (scenario.workload().isEmpty()) {
      violations.add(
          Key.of("workload"),
          "expected at least one class, such as workload.jobs { arrivals.rate = 10, steps = [{ cpu = 20ms }] }");
    }
    if (scenario.workload().size() > MOST_CLASSES) {
      violations.add(Key.of("workload"), "more classes than the limit of " + MOST_CLASSES);
    }
    scenario
        .workload()
        .forEach(
            (name, each) -> {
              Key key = Key.of("workload", name);
              Arrivals arrivals = each.arrivals();
              new ExactlyOne()
                  .of("rate", arrivals.rate() != null)
                  .of("rate-per-node", arrivals.ratePerNode() != null)
                  .of("terminals", arrivals.terminals() != null)
                  .of("trace", arrivals.trace() != null)
                  .check(key.child("arrivals"), violations);
              new ExactlyOne()
                  .of("query", each.query() != null)
                  .of("transaction", each.transaction() != null)
                  .of("steps", !each.steps().isEmpty())
                  .check(key, violations);
              if (arrivals.open() && arrivals.thinkTimeNanos() > 0) {
                violations.add(
                    key.child("arrivals").child("think-time"),
                    "only `terminals` have a think time");
              }
            });
  }
}
