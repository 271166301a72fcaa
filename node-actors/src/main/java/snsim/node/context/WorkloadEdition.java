package snsim.node.context;

import java.util.List;
import org.jspecify.annotations.Nullable;
import snsim.node.meter.WorkOwner;
import snsim.workload.catalog.Catalog;
import snsim.workload.scenario.Priority;
import snsim.workload.scenario.Scenario;
import snsim.workload.scenario.TerminalLayout;
import snsim.workload.scenario.WorkloadClass;

/**
 * The workload from time 0, or from one shift, until the next shift. A request follows the edition
 * in which it arrived, on every node and to its end. The nodes of one JVM share the editions.
 */
public final class WorkloadEdition {
  private final int number;
  private final Scenario scenario;
  private final List<WorkloadClass> classes;
  private final Catalog catalog;
  private final TerminalLayout terminals;
  private final LockedRelations locked;

  /** The last answer of {@link #after}, kept because every node asks the same question. */
  private @Nullable WorkloadEdition following;

  private WorkloadEdition(
      int number,
      Scenario scenario,
      Catalog catalog,
      TerminalLayout terminals,
      LockedRelations lockedBefore) {
    this.number = number;
    this.scenario = scenario;
    this.catalog = catalog;
    this.terminals = terminals;
    classes = scenario.classes();
    locked = lockedBefore.plus(scenario, catalog);
  }

  /** Returns the edition with which a run starts. */
  public static WorkloadEdition first(Scenario scenario, Catalog catalog) {
    return new WorkloadEdition(
        0, scenario, catalog, TerminalLayout.of(scenario), LockedRelations.NONE);
  }

  /** Returns the edition that follows this one, once a shift has led to the given scenario. */
  @SuppressWarnings("ReferenceEquality") // Identity only saves work.
  synchronized WorkloadEdition after(Scenario shifted) {
    if (following == null || following.scenario != shifted) {
      boolean same =
          shifted.database().equals(scenario.database())
              && shifted.machine().equals(scenario.machine())
              && shifted.costs().equals(scenario.costs());
      Catalog picked = same ? catalog : catalog.after(shifted);
      following =
          new WorkloadEdition(number + 1, shifted, picked, terminals.after(shifted), locked);
    }
    return following;
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Returns the class with the given index. */
  public WorkloadClass workloadClass(int index) {
    return classes.get(index);
  }

  /** Returns the owner of a class's work in this edition. */
  public WorkOwner owner(int workloadClass) {
    Priority priority = classes.get(workloadClass).priority();
    return new WorkOwner(
        workloadClass, priority.cpu(), priority.disk(), WorkOwner.NO_REQUEST, number);
  }

  /** Returns the database, with the skews by which requests pick its relations. */
  public Catalog catalog() {
    return catalog;
  }

  public TerminalLayout terminals() {
    return terminals;
  }

  public LockedRelations locked() {
    return locked;
  }
}
