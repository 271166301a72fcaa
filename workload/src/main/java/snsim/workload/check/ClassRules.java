package snsim.workload.check;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.function.Consumer;
import snsim.workload.hocon.Key;
import snsim.workload.input.Problem;
import snsim.workload.plan.QueryPlan;
import snsim.workload.planner.Planner;
import snsim.workload.scenario.Arrivals;
import snsim.workload.scenario.Cycle;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Step;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.TraceFile;
import snsim.workload.scenario.WorkloadClass;

/** The rules for one class of the workload, which stands at {@code classKey}. */
record ClassRules(Scenario scenario, WorkloadClass work, Key classKey, RuleViolations violations) {
  private static final int MOST_CLASSES = 1000;

  /** Returns the rule that applies one of these checks to every class. */
  static ScenarioRule forEach(Consumer<ClassRules> check) {
    return (scenario, violations) -> {
      for (String name : scenario.classNames()) {
        Key key = Key.of("workload", name);
        check.accept(new ClassRules(scenario, scenario.workloadClass(name), key, violations));
      }
    };
  }

  /** There is a class, and there are not too many. */
  static void checkCount(int classes, RuleViolations violations) {
    if (classes == 0) {
      violations.add(
          Key.of("workload"),
          "expected at least one class, such as workload.jobs { arrivals.rate = 10, steps = [{ cpu = 20ms }] }");
    }
    if (classes > MOST_CLASSES) {
      violations.add(Key.of("workload"), "more classes than the limit of " + MOST_CLASSES);
    }
  }

  /** The class has one kind of arrivals and one kind of work. */
  void checkKinds() {
    Arrivals arrivals = work.arrivals();
    new ExactlyOne()
        .of("rate", arrivals.rate() != null)
        .of("rate-per-node", arrivals.ratePerNode() != null)
        .of("terminals", arrivals.terminals() != null)
        .of("trace", arrivals.trace() != null)
        .check(classKey.child("arrivals"), violations);
    new ExactlyOne()
        .of("query", work.query() != null)
        .of("transaction", work.transaction() != null)
        .of("steps", !work.steps().isEmpty())
        .check(classKey, violations);
    if (arrivals.open() && arrivals.thinkTimeNanos() > 0) {
      violations.add(
          classKey.child("arrivals").child("think-time"), "only `terminals` have a think time");
    }
  }

  /** A cycle has one shape and a rate to act on, in a run whose length is known. */
  void checkCycle() {
    Cycle cycle = work.arrivals().cycle();
    if (cycle == null) {
      return;
    }
    Key key = classKey.child("arrivals").child("cycle");
    new ExactlyOne()
        .of("swing", cycle.swing() != null)
        .of("factors", !cycle.factors().isEmpty())
        .of("burst", cycle.burst() != null)
        .check(key, violations);
    if (!work.arrivals().open() || work.arrivals().trace() != null) {
      violations.add(
          key,
          "a cycle multiplies `rate` or `rate-per-node`; to vary terminals, shift or ramp their number");
    }
    if (cycle.burst() != null && cycle.burst().lengthNanos() > cycle.periodNanos()) {
      violations.add(key.child("burst").child("length"), "expected at most the cycle's period");
    }
    if (scenario.run().autoWarmup() || scenario.run().precision() != null) {
      violations.add(
          key,
          "a cycle needs a run of known length; give run.warmup as a time, and leave out run.precision");
    }
  }

  /** Each step uses one resource, on a node that exists. */
  void checkSteps() {
    int nodes = scenario.machine().nodes();
    for (int i = 0; i < work.steps().size(); i++) {
      Step step = work.steps().get(i);
      Key key = classKey.child("steps").child(i);
      new ExactlyOne()
          .of("cpu", step.cpuNanos() != null)
          .of("disk", step.diskNanos() != null)
          .of("delay", step.delayNanos() != null)
          .check(key, violations);
      if (step.node() != null && step.node() >= nodes) {
        violations.add(
            key.child("node"),
            "expected a node from 0 to %s, found %s".formatted(nodes - 1, step.node()));
      }
    }
  }

  /** A trace's columns suit the class's work, and its window is not empty. */
  void checkTrace() {
    Trace trace = work.arrivals().trace();
    if (trace == null) {
      return;
    }
    Key key = classKey.child("arrivals").child("trace");
    TraceFile source = trace.source();
    if (source.demandColumn() != null && source.sizeColumn() != null) {
      violations.add(key, "expected at most one of size-column and demand-column, found both");
    }
    if (source.demandColumn() != null && work.serviceNanos() == 0) {
      violations.add(
          key.child("demand-column"),
          "a demand is divided among `cpu` and `disk` steps, and this class has none that take time; for a query, use size-column");
    }
    if (source.sizeColumn() != null && work.transaction() != null) {
      violations.add(
          key.child("size-column"),
          "a size scales steps or a query; give transactions of each size a class of their own");
    }
    if (trace.classValue() != null && source.classColumn() == null) {
      violations.add(key.child("class-value"), "needs a class-column to look in");
    }
    if (trace.toNanos() != null && trace.toNanos() <= trace.fromNanos()) {
      violations.add(key.child("to"), "expected a time after `from`");
    }
    if (source.timeZone() != null && !isZone(source.timeZone())) {
      violations.add(
          key.child("time-zone"),
          "expected a region such as Europe/Berlin, UTC, or an offset such as \"+05:30\", found "
              + Problem.quote(source.timeZone()));
    }
  }

  private static boolean isZone(String name) {
    try {
      return ZoneId.of(name) != null;
    } catch (DateTimeException e) {
      return false;
    }
  }

  void checkTransaction() {
    if (work.transaction() != null) {
      Key key = classKey.child("transaction");
      new TransactionsRule(scenario, work.transaction(), key, violations).check();
    }
  }

  void checkOperators() {
    if (work.query() != null) {
      OperatorsRule.check(scenario, work.query().operator(), classKey.child("query"), violations);
    }
  }

  void checkPlanSizes(PolicyCheck policies) {
    if (work.query() != null) {
      boolean onData = policies.joinsOnDataNodes(scenario);
      QueryPlan plan = Planner.largest(work.query(), scenario);
      new PlanSizesRule(scenario, onData, plan, classKey.child("query"), violations).check();
    }
  }

  void checkTimePasses(PolicyCheck policies) {
    new TimePassesRule(scenario, work, policies).check(classKey, violations);
  }
}
