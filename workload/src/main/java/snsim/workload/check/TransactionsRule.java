package snsim.workload.check;

import snsim.workload.hocon.Key;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;

/** A transaction updates only what it selects, from a relation that has tuples. */
final class TransactionsRule implements Rule {
  @Override
  public void check(Scenario scenario, Findings findings) {
    scenario
        .workload()
        .forEach(
            (name, each) -> {
              Transaction transaction = each.transaction();
              if (transaction == null) {
                return;
              }
              Key key = Key.of("workload", name, "transaction");
              if (transaction.updates() > transaction.selects()) {
                findings.add(
                    key.child("updates"),
                    "expected at most the %s of `selects`, found %s"
                        .formatted(transaction.selects(), transaction.updates()));
              }
              if (scenario.relation(transaction.relation()).tuples() == 0) {
                findings.add(
                    key.child("relation"), transaction.relation() + " has no tuples to select");
              }
            });
  }
}
