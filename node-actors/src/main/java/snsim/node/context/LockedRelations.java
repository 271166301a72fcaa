package snsim.node.context;

import java.util.BitSet;
import java.util.List;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/**
 * Says which relations need locks: those that a class writes, or all if locks cost instructions.
 * Accesses to the others send the lock manager no message.
 */
public final class LockedRelations {
  static final LockedRelations NONE = new LockedRelations(new BitSet(), false);

  private final BitSet written;
  private final boolean all;

  private LockedRelations(BitSet written, boolean all) {
    this.written = written;
    this.all = all;
  }

  /** Adds a scenario's relations. None is taken away, since earlier writers may still run. */
  LockedRelations plus(Scenario scenario, Catalog catalog) {
    BitSet more = (BitSet) written.clone();
    for (WorkloadClass workloadClass : scenario.workload().values()) {
      Transaction transaction = workloadClass.transaction();
      for (String name : transaction == null ? List.<String>of() : transaction.writtenRelations()) {
        List<StoredRelation> members = catalog.family(name).members();
        more.set(members.get(0).id(), members.get(0).id() + members.size());
      }
    }
    return new LockedRelations(more, scenario.costs().lock() > 0);
  }

  /** Whether the relation with the given id needs locks. */
  public boolean contains(int relation) {
    return all || written.get(relation);
  }

  /** Whether any relation needs locks. */
  public boolean any() {
    return all || !written.isEmpty();
  }
}
