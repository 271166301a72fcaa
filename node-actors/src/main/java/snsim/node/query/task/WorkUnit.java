package snsim.node.query.task;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;
import snsim.kernel.AddressedMessage;
import snsim.node.cpu.Cpu;
import snsim.node.meter.WorkOwner;

/**
 * One unit of a task's work, such as a page or a packet: the reads that it needs, one CPU burst for
 * all the operators that its tuples pass through, and then its writes and sends. Operators describe
 * it at once, and it plays the description out in simulated time. It is reused.
 */
public final class WorkUnit {
  private final Task task;
  private final TaskGroup group;
  private final AddressedMessage<?> resumption;
  private final ArrayDeque<WaitStep> before = new ArrayDeque<>(2);
  private final ArrayDeque<WaitStep> after = new ArrayDeque<>(2);
  private double instructions;
  private boolean running;
  private @Nullable TupleSink sink;
  private long tuples;

  WorkUnit(Task task, TaskGroup group) {
    this.task = task;
    this.group = group;
    resumption = group.letter(this::proceed);
  }

  /** Returns on whose behalf the work is done. */
  public WorkOwner owner() {
    return task.owner();
  }

  /** Returns the letter that makes the work go on after a step has waited. */
  public AddressedMessage<?> resumption() {
    return resumption;
  }

  /** Returns a letter that runs an action inside the actor that does the work. */
  public AddressedMessage<?> letter(Runnable action) {
    return group.letter(action);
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
   * Adds a step that must follow the unit's own reads without waiting for other units: after its
   * CPU burst, or before it if the unit may have to queue for its turn.
   */
  public void afterReads(WaitStep step) {
    (task.readsAhead() ? before : after).add(step);
  }

  /** Hands tuples on. Those of a source get there only once its reads are done. */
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
    group.node().send(resumption);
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
      group.node().send(Cpu.PORT, new Cpu.Execute(owner(), instructions, resumption));
      instructions = 0;
    } else if (run(after)) {
      running = false;
      task.done(this);
    }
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
