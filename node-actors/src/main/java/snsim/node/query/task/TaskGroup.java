package snsim.node.query.task;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import snsim.kernel.AddressedMessage;
import snsim.kernel.Node;
import snsim.node.meter.WorkOwner;
import snsim.node.path.QueryTimers;

/** The tasks of one query on one node, which are woken, demoted and stopped together. */
public final class TaskGroup {
  private final Node node;
  private final BiFunction<TaskEvent, Runnable, AddressedMessage<?>> replies;
  private final int cpuParallelism;
  private final List<Task> tasks = new ArrayList<>(2);
  private final QueryTimers timers;
  private WorkOwner owner;
  private boolean stopped;
  private boolean waking;

  /**
   * Makes an empty group.
   *
   * @param replies makes a reply that names an event and runs an action in the query processor
   * @param cpuParallelism how many of a task's units may use CPUs at once
   */
  public TaskGroup(
      Node node,
      BiFunction<TaskEvent, Runnable, AddressedMessage<?>> replies,
      WorkOwner owner,
      int cpuParallelism) {
    this.node = node;
    this.replies = replies;
    this.owner = owner;
    timers = new QueryTimers(node);
    this.cpuParallelism = cpuParallelism;
  }

  /** Returns the timers of the tasks, and of the query's other parts on the node. */
  public QueryTimers timers() {
    return timers;
  }

  /** Adds a task for the operator with an id. It does nothing until it is woken. */
  public Task add(int operator, WorkSource source, int ioParallelism, int priorityDrop) {
    Task task =
        new Task(this, timers.add(operator), source, cpuParallelism, ioParallelism, priorityDrop);
    tasks.add(task);
    return task;
  }

  /** Returns how many of a task's units may use CPUs at once. */
  public int cpuParallelism() {
    return cpuParallelism;
  }

  /** Has every task look for work, at this instant but after the current handler. */
  public void wakeSoon() {
    if (!waking) {
      waking = true;
      node.send(reply(TaskEvent.TASKS_WOKEN, this::wake));
    }
  }

  /** Has every task look for work now. Code that runs inside a task uses {@link #wakeSoon}. */
  public void wake() {
    waking = false;
    for (Task task : tasks) {
      task.wake();
    }
  }

  /** Returns the class and the priorities under which the query now runs. */
  public WorkOwner owner() {
    return owner;
  }

  /** Runs all further work at lower priorities. */
  public void demote(WorkOwner lower) {
    owner = lower;
    tasks.forEach(Task::followGroup);
  }

  /** Abandons all work. Replies that are still on their way are ignored. */
  public void stop() {
    stopped = true;
  }

  public boolean isStopped() {
    return stopped;
  }

  /** Returns a reply that names an event, and runs an action. */
  public AddressedMessage<?> reply(TaskEvent event, Runnable next) {
    return replies.apply(event, next);
  }

  public Node node() {
    return node;
  }
}
