package snsim.node.query.task;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The steps that a unit of work has yet to take. Mostly there is one, which needs no array. */
final class StepQueue {
  private @Nullable WaitStep first;
  private @Nullable ArrayDeque<WaitStep> others;

  void add(WaitStep step) {
    if (first == null) {
      first = step;
      return;
    }
    if (others == null) {
      others = new ArrayDeque<>(2);
    }
    others.add(step);
  }

  /** Whether no step follows the one under way. */
  boolean isAtLast() {
    return others == null || others.isEmpty();
  }

  /** Takes the steps in order until one has to wait. Returns whether all are over. */
  boolean run(WorkUnit work) {
    for (; first != null; first = others == null ? null : others.poll()) {
      if (!first.run(work)) {
        return false;
      }
    }
    return true;
  }
}
