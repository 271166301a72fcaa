package snsim.node.query.task;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;

/**
 * One unit of a task's work, such as a page or a packet: the reads that it needs, one CPU burst for
 * all the operators that its tuples pass through, and then its writes and sends. Operators fill the
 * unit in at one instant, and the unit then carries out those steps in simulated time. Units are
 * reused.
 */
public final class WorkUnit {
  private static final int EVENTS = TaskEvent.values().length;

  private final Task task;
  private final TaskGroup group;
  private final Runnable proceed = this::proceed;
  private final @Nullable AddressedMessage<?>[] replies = new AddressedMessage<?>[EVENTS];
  private final ArrayDeque<WaitStep> before = new ArrayDeque<>(2);
  private final ArrayDeque<WaitStep> after = new ArrayDeque<>(2);
  private double instructions;
  private boolean running;
  private boolean awaitingReply;
  private @Nullable TupleSink sink;
  private long tuples;

  WorkUnit(Task task, TaskGroup group) {
    this.task = task;
    this.group = group;
  }

  /** Returns on whose behalf the work is done. */
  public WorkOwner owner() {
    return task.owner();
  }

  /** Returns the reply that makes this unit go on after an event. Each is made only once. */
  public AddressedMessage<?> reply(TaskEvent event) {
    AddressedMessage<?> reply = replies[event.ordinal()];
    if (reply == null) {
      reply = group.reply(event, proceed);
      replies[event.ordinal()] = reply;
    }
    return reply;
  }

  /** Returns a reply that runs an action of its own, for an event that no unit waits for. */
  public AddressedMessage<?> reply(TaskEvent event, Runnable action) {
    return group.reply(event, action);
  }

  /** Adds to the CPU burst. */
  public void charge(double moreInstructions) {
    instructions += moreInstructions;
  }

  /** Adds a step before the CPU burst. */
  public void before(WaitStep step) {
    before.add(step);
  }

  /** Adds a step after the CPU burst. */
  public void after(WaitStep step) {
    after.add(step);
  }

  /**
   * Adds a step, such as an unlock, that must not wait for other units: after this unit's CPU
   * burst, or before the burst if the unit may have to queue for its turn.
   */
  public void afterReads(WaitStep step) {
    (task.readsAhead() ? before : after).add(step);
  }

  /** Hands tuples to a sink: at once during the unit's turn, and otherwise after its reads. */
  public void push(TupleSink to, long count) {
    if (running) {
      to.accept(count, this);
    } else {
      sink = to;
      tuples += count;
    }
  }

  /** Gives the unit its turn at the CPU, after it has queued for it. */
  void admit() {
    running = true;
    group.node().send(reply(TaskEvent.CPU_TURN_GRANTED));
  }

  /** Goes on until the unit has to wait, or is done. */
  void proceed() {
    if (group.isStopped() || !run(before)) {
      return;
    }
    if (!running && !task.takeTurn(this)) {
      return;
    }
    running = true;
    if (sink != null) {
      TupleSink to = sink;
      long count = tuples;
      sink = null;
      tuples = 0;
      to.accept(count, this);
      if (!run(before)) {
        return;
      }
    }
    if (instructions > 0) {
      AddressedMessage<?> done = reply(TaskEvent.CPU_BURST_DONE);
      group.node().send(Cpu.PORT, new Cpu.Execute(owner(), instructions, done));
      instructions = 0;
    } else if (run(after)) {
      running = false;
      task.done(this);
    }
  }

  /** Sends the request and returns false. The next call follows the reply, and returns true. */
  boolean awaitReply(WaitStep.RequestStep request) {
    awaitingReply = !awaitingReply;
    if (awaitingReply) {
      request.send();
    }
    return !awaitingReply;
  }

  private boolean run(ArrayDeque<WaitStep> steps) {
    for (WaitStep step = steps.peek(); step != null; step = steps.peek()) {
      if (!step.run(this)) {
        return false;
      }
      steps.remove();
    }
    return true;
  }
}
