package snsim.node.query.task;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import snsim.node.meter.WorkOwner;

/**
 * A pipeline's thread of control on one node. It pushes its source's tuples through the operators
 * that follow, and then has each of those finish in turn. Several {@link WorkUnit}s may be under
 * way. Only {@code turns} of them may use a CPU at once, and the others read ahead.
 */
public final class Task {
  private final TaskGroup group;
  private final int priorityDrop;
  private final int mostUnits;
  private final int turns;
  private final ArrayDeque<WorkUnit> queued = new ArrayDeque<>(1);
  private @Nullable WorkSource source;
  private WorkOwner owner;
  private @Nullable WorkUnit idle;
  private int units;
  private int turnsTaken;
  private boolean dispatching;

  Task(TaskGroup group, WorkSource source, int turns, int ioParallelism, int priorityDrop) {
    this.group = group;
    this.source = source;
    this.turns = turns;
    this.mostUnits = turns * ioParallelism;
    this.priorityDrop = priorityDrop;
    owner = lowered(group.owner(), priorityDrop);
  }

  /** Starts units of work until the source has none, or enough are under way. */
  public void wake() {
    if (dispatching) {
      return;
    }
    dispatching = true;
    while (source != null && units < mostUnits && !group.isStopped()) {
      WorkUnit work = idle == null ? new WorkUnit(this, group) : idle;
      idle = work;
      if (source.next(work)) {
        units++;
        idle = work.nextIdle;
        work.run();
      } else if (units == 0 && source.isExhausted()) {
        source = source.end();
      } else {
        break;
      }
    }
    dispatching = false;
  }

  WorkOwner owner() {
    return owner;
  }

  void followGroup() {
    owner = lowered(group.owner(), priorityDrop);
  }

  /** Whether only one unit is under way at a time. */
  boolean worksAlone() {
    return mostUnits == 1;
  }

  boolean readsAhead() {
    return mostUnits > turns;
  }

  /** Returns whether the unit may use a CPU now. If not, the unit is queued for its turn. */
  boolean takeTurn(WorkUnit work) {
    if (turnsTaken < turns) {
      turnsTaken++;
      return true;
    }
    queued.add(work);
    return false;
  }

  void done(WorkUnit work) {
    if (!readsAhead() || queued.isEmpty()) {
      turnsTaken--;
    } else {
      queued.remove().admit();
    }
    units--;
    work.nextIdle = idle;
    idle = work;
    wake();
  }

  private static WorkOwner lowered(WorkOwner owner, int drop) {
    return drop == 0
        ? owner
        : owner.withPriorities(owner.cpuPriority() - drop, owner.diskPriority());
  }
}
