package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/** A transaction updates only what it selects, from a relation that has tuples. */
final class TransactionsRule implements ClassRule {
  @Override
  public void checkClass(
      Scenario scenario, WorkloadClass work, Key classKey, RuleViolations findings) {
    Transaction transaction = work.transaction();
    if (transaction == null) {
      return;
    }
    Key key = classKey.child("transaction");
    if (transaction.updates() > transaction.selects()) {
      findings.add(
          key.child("updates"),
          "expected at most the %s of `selects`, found %s"
              .formatted(transaction.selects(), transaction.updates()));
    }
    if (scenario.relation(transaction.relation()).tuples() == 0) {
      findings.add(key.child("relation"), transaction.relation() + " has no tuples to select");
    }
  }
}
