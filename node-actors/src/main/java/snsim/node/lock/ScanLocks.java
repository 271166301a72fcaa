package snsim.node.lock;

import java.util.ArrayList;
import java.util.List;
import snsim.control.protocol.RequestId;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.context.NodeContext;
import snsim.node.meter.WorkOwner;
import snsim.workload.catalog.StoredRelation;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.Transaction;
import snsim.workload.scenario.WorkloadClass;

/**
 * How one scan of one fragment deals with the lock manager. The scan enters each batch of data
 * pages before it reads them, and leaves the batch once it has processed it. Where nothing writes
 * the relation, the lock manager hears nothing.
 */
public final class ScanLocks {
  private final Node node;
  private final RequestId id;
  private final WorkOwner owner;
  private final int relation;
  private final boolean contended;

  /** Prepares a scan; {@code contended} says whether any class writes the relation. */
  public ScanLocks(Node node, RequestId id, WorkOwner owner, int relation, boolean contended) {
    this.node = node;
    this.id = id;
    this.owner = owner;
    this.relation = relation;
    this.contended = contended;
  }

  /** Prepares a scan of this node's fragment of a relation, which is given by its id. */
  public static ScanLocks open(NodeContext context, RequestId id, WorkOwner owner, int relation) {
    return new ScanLocks(context.node(), id, owner, relation, isLocked(context, relation));
  }

  /** Returns whether locks on a relation matter: a class writes it, or locks cost instructions. */
  public static boolean isLocked(NodeContext context, int relation) {
    for (String name : writtenRelations(context.scenario())) {
      List<StoredRelation> members = context.catalog().family(name).members();
      if (relation >= members.get(0).id() && relation < members.get(0).id() + members.size()) {
        return true;
      }
    }
    return context.scenario().costs().lock() > 0;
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

  /** Returns whether {@link #enter} has to be called at all. */
  public boolean needed() {
    return contended;
  }

  /** Asks to read pages, numbered within the fragment. The letter comes once they may be read. */
  public void enter(long firstPage, int pages, AddressedMessage<?> granted) {
    if (contended) {
      node.send(
          LockProtocol.PORT,
          new LockProtocol.BeginPageRead(id, owner, relation, firstPage, pages, granted));
    } else {
      node.send(granted);
    }
  }

  /** Says that the pages of an earlier {@link #enter} have been processed. */
  public void leave(long firstPage, int pages) {
    if (contended) {
      node.send(
          LockProtocol.PORT, new LockProtocol.EndPageRead(id, owner, relation, firstPage, pages));
    }
  }
}
