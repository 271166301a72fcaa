package snsim.node.lock;

import java.util.ArrayList;
import java.util.List;
import snsim.node.context.NodeContext;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/** Says which relations need locks. Accesses to the others send the lock manager no message. */
public final class LockedRelations {
  private LockedRelations() {}

  /** Returns whether locks on a relation matter: a class writes it, or locks cost instructions. */
  public static boolean isLocked(NodeContext context, int relation) {
    for (String name : writtenRelations(context.scenario())) {
      List<StoredRelation> members = context.catalog().family(name).members();
      if (relation >= members.get(0).id() && relation < members.get(0).id() + members.size()) {
        return true;
      }
    }
    return context.costs().lock() > 0;
  }

  /** Returns whether {@link #isLocked} holds for any relation. */
  public static boolean isAnyLocked(Scenario scenario) {
    return scenario.costs().lock() > 0 || !writtenRelations(scenario).isEmpty();
  }

  private static List<String> writtenRelations(Scenario scenario) {
    List<String> names = new ArrayList<>();
    for (WorkloadClass workloadClass : scenario.workload().values()) {
      Transaction transaction = workloadClass.transaction();
      if (transaction != null) {
        names.addAll(transaction.writtenRelations());
      }
    }
    return names;
  }
}
