package snsim.node.query.task;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import snsim.node.meter.Awaited;
import snsim.node.meter.Stopwatch;
import snsim.node.meter.WorkOwner;
import snsim.node.path.LapTimer;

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
  private final LapTimer timer;
  private WorkOwner owner;
  private WorkOwner timedOwner;
  private @Nullable WorkUnit idle;
  private int units;
  private int turnsTaken;
  private int blocked;
  private boolean dispatching;

  Task(
      TaskGroup group,
      LapTimer timer,
      WorkSource source,
      int turns,
      int ioParallelism,
      int priorityDrop) {
    this.group = group;
    this.source = source;
    this.turns = turns;
    this.mostUnits = turns * ioParallelism;
    this.priorityDrop = priorityDrop;
    this.timer = timer;
    owner = lowered(group.owner(), priorityDrop);
    timedOwner = owner.timedBy(timer.watch());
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
        timer.pause(group.node().now());
        source = source.end();
      } else {
        break;
      }
    }
    dispatching = false;
    time();
  }

  /** Reading ahead is not timed, since the task gets on with other work meanwhile. */
  WorkOwner owner(boolean hasTurn) {
    return hasTurn || !readsAhead() ? timedOwner : owner;
  }

  @Nullable Stopwatch watchForLocks() {
    return turnsTaken == 0 || !readsAhead() ? timer.watch() : null;
  }

  void followGroup() {
    owner = lowered(group.owner(), priorityDrop);
    timedOwner = owner.timedBy(timer.watch());
  }

  /** Counts a unit that begins or ends a wait for room at the operator that it sends to. */
  void countBlocked(int change) {
    blocked += change;
    time();
  }

  /**
   * Pauses the timer while the task can do nothing. With no unit at the CPU, it waits for reads.
   */
  void time() {
    long now = group.node().now();
    if (units == 0 || (blocked > 0 && blocked == turnsTaken)) {
      timer.pause(now);
    } else {
      timer.resume(Awaited.CPU, now);
      if (turnsTaken == 0 && readsAhead()) {
        timer.watch().enter(Awaited.DISK, now);
      }
    }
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
