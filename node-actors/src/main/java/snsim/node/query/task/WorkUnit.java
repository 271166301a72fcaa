package snsim.node.query.task;

import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.node.cpu.Cpu;
import snsim.node.meter.Awaited;
import snsim.node.meter.WorkOwner;

/**
 * One unit of a task's work, such as a page or a packet: the reads that it needs, one CPU burst for
 * all the operators that its tuples pass through, and then its writes and sends. Operators fill the
 * unit in at one instant, and the unit then carries out those steps in simulated time. Units are
 * reused.
 */
public final class WorkUnit implements Runnable {
  private static final int EVENTS = TaskEvent.values().length;

  private final Task task;
  private final TaskGroup group;
  private final @Nullable AddressedMessage<?>[] replies = new AddressedMessage<?>[EVENTS];
  private final StepQueue before = new StepQueue();
  private final StepQueue after = new StepQueue();
  private double instructions;
  private boolean running;
  private boolean awaitingReply;
  private boolean blocked;
  private @Nullable TupleSink sink;
  private long tuples;

  /** The next of the task's idle units, while this one is idle. */
  @Nullable WorkUnit nextIdle;

  WorkUnit(Task task, TaskGroup group) {
    this.task = task;
    this.group = group;
  }

  /** Returns on whose behalf the work is done. */
  public WorkOwner owner() {
    return task.owner(running);
  }

  /** Returns an owner whose waits for locks count as this unit's. */
  public WorkOwner timed(WorkOwner owner) {
    return owner.timedBy(task.watchForLocks());
  }

  /** Says that the unit waits for room at the operator that it sends to, until it is run again. */
  public void block() {
    blocked = true;
    task.countBlocked(1);
  }

  /** Says that the unit waits for a resource without a request of its own. */
  public void await(Awaited what) {
    owner().enter(what, group.node().now());
  }

  /** Returns the reply that makes this unit go on after an event. Each is made only once. */
  public AddressedMessage<?> reply(TaskEvent event) {
    AddressedMessage<?> reply = replies[event.ordinal()];
    if (reply == null) {
      reply = group.reply(event, this);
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
  @Override
  public void run() {
    if (blocked) {
      blocked = false;
      task.countBlocked(-1);
    } else if (!running && task.readsAhead()) {
      task.time();
    }
    if (group.isStopped() || !before.run(this)) {
      return;
    }
    if (!running && !task.takeTurn(this)) {
      return;
    }
    running = true;
    if (handOver() && !before.run(this)) {
      return;
    }
    if (instructions > 0) {
      AddressedMessage<?> done = reply(TaskEvent.CPU_BURST_DONE);
      group.node().send(Cpu.PORT, new Cpu.Execute(owner(), instructions, done));
      instructions = 0;
    } else if (after.run(this)) {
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

  /**
   * Returns the reply for the read that is under way. If nothing that can happen during the read
   * would change the CPU burst after it, the reply is the request for that burst.
   */
  public AddressedMessage<?> replyToRead() {
    if (before.isAtLast() && isAlone() && (sink == null || sink.takesTuplesEarly())) {
      double burst = takeBurstEarly();
      if (burst > 0) {
        return Cpu.PORT.address(new Cpu.Execute(owner(), burst, reply(TaskEvent.CPU_BURST_DONE)));
      }
    }
    return reply(TaskEvent.PAGES_READ);
  }

  /** Whether the task has only one unit under way at a time. */
  public boolean isAlone() {
    return task.worksAlone();
  }

  /** Returns the CPU burst of a unit that is alone, for a read that will ask for it itself. */
  public double takeBurstEarly() {
    running = running || task.takeTurn(this);
    handOver();
    double burst = instructions;
    instructions = 0;
    return burst;
  }

  /** Hands over the tuples that were pushed before the unit's turn. Returns whether any were. */
  private boolean handOver() {
    TupleSink to = sink;
    if (to == null) {
      return false;
    }
    long count = tuples;
    sink = null;
    tuples = 0;
    to.accept(count, this);
    return true;
  }
}
