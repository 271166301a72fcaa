package snsim.node.transaction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import snsim.kernel.Node;
import snsim.kernel.random.RandomStreams;
import snsim.node.lock.LockProtocol;
import snsim.node.query.QueryProcessor;
import snsim.node.transaction.TransactionManager.Abort;
import snsim.node.transaction.TransactionManager.OperationPerformed;
import snsim.node.transaction.TransactionManager.PerformOperation;
import snsim.workload.catalog.Catalog;
import snsim.workload.catalog.DataPlacer;
import snsim.workload.reader.Scenarios;

/**
 * Who read and wrote what in a run on one partition. It goes by the work done, not by the locks: an
 * operation counts when its node answers it, and a scan's read when the scan leaves the page.
 */
final class History implements SpyNode.Observer {
  private record Page(int node, int relation, long number) {}

  private record Touch(long attempt, int slot, boolean write) {
    boolean conflictsWith(Touch other) {
      return attempt != other.attempt
          && (write || other.write)
          && (slot == other.slot || slot < 0 || other.slot < 0);
    }
  }

  private record Part(int node, long attempt) {}

  private final Catalog catalog;
  private final Map<Part, Operation> underWay = new HashMap<>();
  private final Map<Page, List<Touch>> touches = new HashMap<>();
  private final Set<Long> aborted = new HashSet<>();
  private final Set<Part> unreleased = new HashSet<>();

  /** An answer is seen when it is sent, and again on the node that receives it. */
  private final Set<OperationPerformed> answers =
      Collections.newSetFromMap(new IdentityHashMap<>());

  History(String hocon) {
    catalog = new Catalog(Scenarios.parse(hocon), new RandomStreams(1, 0), DataPlacer.inTurn());
  }

  @Override
  public boolean sees(Node node, Object message) {
    if (message instanceof PerformOperation perform) {
      underWay.put(new Part(perform.operation().node(), perform.id().key()), perform.operation());
    } else if (message instanceof OperationPerformed answer && answers.add(answer)) {
      done(answer.key(), node.id());
    } else if (message instanceof LockProtocol.EndPageRead left) {
      for (long page = left.firstPage(); page < left.firstPage() + left.pages(); page++) {
        add(new Page(node.id(), left.relation(), page), new Touch(left.id().key(), -1, false));
      }
    } else if (message instanceof Abort abort) {
      aborted.add(abort.id().key());
    } else if (message instanceof QueryProcessor.CancelQuery cancel) {
      aborted.add(cancel.id().key());
    } else if (message instanceof LockProtocol.AcquireLock lock) {
      unreleased.add(new Part(node.id(), lock.id().key()));
    } else if (message instanceof LockProtocol.BeginPageRead enter) {
      unreleased.add(new Part(node.id(), enter.id().key()));
    } else if (message instanceof LockProtocol.ReleaseLocks release) {
      unreleased.remove(new Part(node.id(), release.id().key()));
    }
    return true;
  }

  /** Returns how often an attempt asked a node for a lock, and the node has not released it. */
  int unreleased() {
    return unreleased.size();
  }

  /** Returns whether the attempts that were not aborted can be put in a serial order. */
  boolean isConflictSerializable() {
    Map<Long, Set<Long>> successors = precedence();
    Map<Long, Integer> predecessors = new HashMap<>();
    successors.values().forEach(all -> all.forEach(t -> predecessors.merge(t, 1, Integer::sum)));
    Deque<Long> ready = new ArrayDeque<>(successors.keySet());
    ready.removeIf(predecessors::containsKey);
    while (!ready.isEmpty()) {
      for (long later : successors.getOrDefault(ready.remove(), Set.of())) {
        if (predecessors.merge(later, -1, Integer::sum) == 0) {
          predecessors.remove(later);
          ready.add(later);
        }
      }
    }
    return predecessors.isEmpty();
  }

  private Map<Long, Set<Long>> precedence() {
    Map<Long, Set<Long>> successors = new HashMap<>();
    for (List<Touch> all : touches.values()) {
      List<Touch> kept = all.stream().filter(touch -> !aborted.contains(touch.attempt())).toList();
      for (int i = 0; i < kept.size(); i++) {
        Touch first = kept.get(i);
        for (Touch later : kept.subList(i + 1, kept.size())) {
          if (first.conflictsWith(later)) {
            successors
                .computeIfAbsent(first.attempt(), key -> new HashSet<>())
                .add(later.attempt());
          }
        }
      }
    }
    return successors;
  }

  private void done(long attempt, int node) {
    Operation operation = underWay.remove(new Part(node, attempt));
    if (operation == null) {
      return;
    }
    PageVisitPlanner.PageVisits path =
        new PageVisitPlanner(catalog.relation(operation.relation()).fragmentOn(node)).of(operation);
    for (long step = 0; step < path.length(); step++) {
      PageVisit visit = path.visits().apply(step);
      add(
          new Page(node, operation.relation(), visit.page()),
          new Touch(attempt, visit.slot(), visit.tuplesWritten() > 0));
    }
  }

  private void add(Page page, Touch touch) {
    touches.computeIfAbsent(page, key -> new ArrayList<>()).add(touch);
  }
}
