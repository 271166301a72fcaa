package snsim.workload.check;

import java.util.List;
import snsim.workload.catalog.Declustering;
import snsim.workload.hocon.Key;
import snsim.workload.scenario.DebitCredit;
import snsim.workload.scenario.IndexKind;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.NodeRange;
import snsim.workload.scenario.Relation;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.TupleAccess;
import snsim.workload.scenario.UpdateStatement;

/** A transaction is of one kind, and has the relations, tuples and indexes that its kind needs. */
record TransactionsRule(
    Scenario scenario, Transaction transaction, Key key, RuleViolations violations) {
  void check() {
    if (transaction.updates() > transaction.selects()) {
      violations.add(
          key.child("updates"),
          "expected at most the %s of `selects`, found %s"
              .formatted(transaction.selects(), transaction.updates()));
    }
    if (scenario.relation(transaction.relation()).tuples() == 0) {
      violations.add(key.child("relation"), transaction.relation() + " has no tuples to select");
    }
    DebitCredit debitCredit = transaction.debitCredit();
    UpdateStatement statement = transaction.updateStatement();
    if (debitCredit != null && statement != null) {
      violations.add(key, "expected `debit-credit` or `update-statement`, found both");
    }
    if (debitCredit != null || statement != null) {
      String kind = debitCredit != null ? "debit-credit" : "update-statement";
      if (transaction.selects() != 1 || transaction.updates() != 0) {
        violations.add(
            key.child(transaction.selects() != 1 ? "selects" : "updates"),
            "has no effect beside `%s`, which decides the tuples; leave it out, or set %<s = null"
                .formatted(kind));
      }
    }
    if (transaction.access().hasHotNodes()) {
      checkHotNodes(transaction.access().hotNodes());
    }
    if (debitCredit != null) {
      checkBank(debitCredit);
    }
    if (statement != null) {
      checkStatement(statement);
    }
  }

  private void checkHotNodes(String group) {
    Key own = key.child("access").child("hot-nodes");
    String holders = scenario.relation(transaction.relation()).placement().nodes();
    NodeRange hot = scenario.machine().nodesOf(group);
    NodeRange data = scenario.machine().nodesOf(holders);
    if (hot.to() <= data.from() || data.to() <= hot.from()) {
      violations.add(
          own,
          "no node of the group %s holds %s, which lies on the group %s"
              .formatted(group, transaction.relation(), holders));
    }
  }

  private void checkStatement(UpdateStatement statement) {
    IndexKind index = statement.index();
    if (index != null && !scenario.relation(transaction.relation()).indexes().contains(index)) {
      violations.add(
          key.child("update-statement").child("index"),
          "%s has no such index; add it to database.%<s.indexes".formatted(transaction.relation()));
    }
    if (transaction.access().pattern() != TupleAccess.Pattern.UNIFORM) {
      violations.add(
          key.child("access").child("pattern"),
          "has no effect beside `update-statement`, which decides the tuples; leave it out");
    }
  }

  private void checkBank(DebitCredit bank) {
    Machine machine = scenario.machine();
    Relation branches = scenario.relation(bank.branches());
    NodeRange nodes = machine.nodesOf(branches.placement().nodes());
    Key tables = key.child("debit-credit");
    List<RequiredRelation> all =
        List.of(
            new RequiredRelation(tables.child("branches"), bank.branches(), 1, "bank"),
            new RequiredRelation(tables.child("history"), bank.history(), nodes.size(), "node"),
            new RequiredRelation(
                tables.child("tellers"), bank.tellers(), branches.largestTuples(), "branch"),
            new RequiredRelation(
                key.child("relation"), transaction.relation(), branches.largestTuples(), "branch"));
    for (RequiredRelation table : all) {
      Relation relation = scenario.relation(table.name());
      if (relation.count() != 1
          || !machine.nodesOf(relation.placement().nodes()).equals(nodes)
          || Declustering.degree(scenario, relation, relation.tuples()) != nodes.size()) {
        violations.add(
            table.key(),
            "expected a single relation that lies on all %s nodes of the branches' group; %s is not"
                .formatted(nodes.size(), table.name()));
      } else if (relation.tuples() < table.leastTuples()) {
        violations.add(
            table.key(),
            "expected at least one tuple for each %s, which makes %s; %s has %s"
                .formatted(table.unit(), table.leastTuples(), table.name(), relation.tuples()));
      }
    }
  }

  private record RequiredRelation(Key key, String name, long leastTuples, String unit) {}
}
