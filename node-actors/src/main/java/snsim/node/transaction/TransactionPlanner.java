package snsim.node.transaction;

import java.util.ArrayList;
import java.util.List;
import snsim.kernel.random.RandomStream;
import snsim.node.context.WorkloadEdition;
import snsim.node.transaction.Operation.OperationKind;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.Fragment;
import snsim.workload.catalog.RelationFamily;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.catalog.TupleRanking;
import snsim.workload.scenario.DebitCredit;
import snsim.workload.scenario.IndexKind;
import snsim.workload.scenario.Machine;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.UpdateStatement;

/** Makes all the random choices of one transaction. */
final class TransactionPlanner {
  private final Catalog catalog;
  private final Machine machine;
  private final Transaction settings;
  private final RelationFamily family;
  private final RandomStream random;
  private final TupleChoice choice;

  TransactionPlanner(WorkloadEdition edition, Transaction settings, long seed) {
    catalog = edition.catalog();
    machine = edition.scenario().machine();
    this.settings = settings;
    family = catalog.family(settings.relation());
    random = new RandomStream(seed);
    choice = new TupleChoice(settings.access(), random);
  }

  /** Plans a transaction that arrived at the given node. */
  TransactionPlan plan(int arrivalNode) {
    DebitCredit debitCredit = settings.debitCredit();
    if (debitCredit != null) {
      return debitCredit(debitCredit, arrivalNode);
    }
    UpdateStatement statement = settings.updateStatement();
    if (statement != null) {
      return statement(statement, arrivalNode);
    }
    return isLocal() ? localSelects(arrivalNode) : selects(arrivalNode);
  }

  private TransactionPlan selects(int home) {

    List<Operation> operations = new ArrayList<>(settings.selects());
    for (int i = 0; i < settings.selects(); i++) {
      StoredRelation relation = family.pick(random);
      TupleRanking ranking = rankingOf(relation);
      long rank = choice.rank(relation.tuples(), ranking.tuplesOnHotNodes());
      Fragment fragment = ranking.fragmentOf(rank);
      long tuple = choice.numberOf(ranking.rankInFragment(rank), fragment.tuples());
      operations.add(onTuple(kindOf(i), fragment, tuple));
    }
    return new TransactionPlan(home, operations, false);
  }

  /** Stays on one node. A relation with no tuple there gives way to the first access's. */
  private TransactionPlan localSelects(int arrivalNode) {
    StoredRelation firstRelation = family.pick(random);
    Fragment first = near(firstRelation, wantedNode(firstRelation, arrivalNode));
    List<Operation> operations = new ArrayList<>(settings.selects());
    for (int i = 0; i < settings.selects(); i++) {
      Fragment fragment = first;
      if (i > 0) {
        StoredRelation relation = family.pick(random);
        fragment = hasTuplesOn(relation, first.node()) ? relation.fragmentOn(first.node()) : first;
      }
      operations.add(onTuple(kindOf(i), fragment, choice.among(fragment.tuples())));
    }
    return new TransactionPlan(first.node(), operations, false);
  }

  /** The last selects are the ones that write. */
  private OperationKind kindOf(int select) {
    return select < settings.selects() - settings.updates()
        ? OperationKind.SELECT
        : OperationKind.UPDATE;
  }

  private TransactionPlan statement(UpdateStatement statement, int arrivalNode) {
    StoredRelation relation = family.pick(random);
    List<Fragment> fragments =
        isLocal() ? List.of(near(relation, arrivalNode)) : relation.fragments();
    OperationKind kind = OperationKind.UPDATE_BY_SCAN;
    if (statement.index() != null) {
      kind =
          statement.index() == IndexKind.CLUSTERED
              ? OperationKind.UPDATE_BY_CLUSTERED_INDEX
              : OperationKind.UPDATE_BY_UNCLUSTERED_INDEX;
    }
    List<Operation> operations = new ArrayList<>();
    for (Fragment fragment : fragments) {
      if (fragment.tuples() > 0) {
        double expected = fragment.tuples() * statement.selectivity();
        long count = Math.min(fragment.tuples(), (long) (expected + random.nextDouble()));
        operations.add(
            new Operation(kind, fragment.node(), relation.id(), random.nextLong(), count));
      }
    }
    return new TransactionPlan(isLocal() ? fragments.get(0).node() : arrivalNode, operations, true);
  }

  /**
   * Plans a debit-credit transaction at its branch's node. The tellers and accounts on a node are
   * shared out among the branches there. The branch, which is the hottest tuple, is locked last.
   */
  private TransactionPlan debitCredit(DebitCredit tables, int arrivalNode) {
    StoredRelation branches = only(tables.branches());
    Fragment home = near(branches, wantedNode(only(settings.relation()), arrivalNode));
    long branch = random.nextLong(home.tuples());
    Fragment bank = home;
    long accountBranch = branch;
    if (random.nextDouble() < tables.remoteAccounts() && branches.tuples() > 1) {
      long own = branch * branches.degree() + branches.fragments().indexOf(home);
      long other = (own + 1 + random.nextLong(branches.tuples() - 1)) % branches.tuples();
      bank = branches.fragmentOf(other);
      accountBranch = other / branches.degree();
    }
    Fragment accounts = only(settings.relation()).fragmentOn(bank.node());
    long perBranch = accounts.tuples() / bank.tuples();
    long account = accountBranch * perBranch + choice.among(perBranch);
    Fragment tellers = only(tables.tellers()).fragmentOn(home.node());
    long tellersPerBranch = tellers.tuples() / home.tuples();
    long teller = branch * tellersPerBranch + random.nextLong(tellersPerBranch);
    List<Operation> operations =
        List.of(
            onTuple(OperationKind.UPDATE, accounts, account),
            onTuple(OperationKind.APPEND, only(tables.history()).fragmentOn(home.node()), 0),
            onTuple(OperationKind.UPDATE, tellers, teller),
            onTuple(OperationKind.UPDATE, home, branch));
    return new TransactionPlan(home.node(), operations, false);
  }

  /** Returns where a local transaction is to run: with hot nodes, where the pattern sends it. */
  private int wantedNode(StoredRelation relation, int arrivalNode) {
    if (!settings.access().hasHotNodes()) {
      return arrivalNode;
    }
    TupleRanking ranking = rankingOf(relation);
    return ranking.fragmentOf(choice.rank(relation.tuples(), ranking.tuplesOnHotNodes())).node();
  }

  private TupleRanking rankingOf(StoredRelation relation) {
    return TupleRanking.of(relation, settings.access(), machine);
  }

  /** Returns a node's fragment if it has tuples, or else that of a random tuple. */
  private Fragment near(StoredRelation relation, int node) {
    return hasTuplesOn(relation, node)
        ? relation.fragmentOn(node)
        : relation.fragmentOf(random.nextLong(relation.tuples()));
  }

  private StoredRelation only(String name) {
    return catalog.family(name).members().get(0);
  }

  private boolean isLocal() {
    return settings.locality() == Transaction.Locality.LOCAL;
  }

  private static boolean hasTuplesOn(StoredRelation relation, int node) {
    return relation.isOn(node) && relation.fragmentOn(node).tuples() > 0;
  }

  private static Operation onTuple(OperationKind kind, Fragment fragment, long tuple) {
    return new Operation(kind, fragment.node(), fragment.relation(), tuple, 1);
  }
}
