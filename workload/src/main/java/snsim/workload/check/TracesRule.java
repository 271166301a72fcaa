package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Trace;
import snsim.workload.scenario.TraceFile;
import snsim.workload.scenario.WorkloadClass;

/** A trace's columns suit its class's work, and its window is not empty. */
final class TracesRule implements ClassRule {
  @Override
  public void checkClass(
      Scenario scenario, WorkloadClass work, Key classKey, RuleViolations violations) {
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
  }
}
