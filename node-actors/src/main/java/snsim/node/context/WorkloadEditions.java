package snsim.node.context;

import java.util.ArrayList;
import java.util.List;
import snsim.node.meter.WorkOwner;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.WorkloadClass;

/**
 * The editions of the workload that one node has seen. All nodes take a shift at the same instant,
 * so an edition has the same number everywhere.
 */
public final class WorkloadEditions {
  private final List<WorkloadEdition> editions = new ArrayList<>(1);
  private WorkloadEdition latest;

  WorkloadEditions(WorkloadEdition first) {
    editions.add(first);
    latest = first;
  }

  /** Begins an edition. The transaction manager does so at each shift. */
  public void add(Scenario shifted) {
    latest = latest.after(shifted);
    editions.add(latest);
  }

  /** Returns the edition of the requests that arrive now. */
  public WorkloadEdition latest() {
    return latest;
  }

  /** Returns the edition in which the owner's request arrived. */
  public WorkloadEdition of(WorkOwner owner) {
    return editions.get(owner.edition());
  }

  /** Returns the settings of the owner's class, as they were when its request arrived. */
  public WorkloadClass classOf(WorkOwner owner) {
    return of(owner).workloadClass(owner.workloadClass());
  }
}
