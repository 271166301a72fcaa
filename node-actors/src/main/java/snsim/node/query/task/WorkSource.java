package snsim.node.query.task;

import org.jspecify.annotations.Nullable;

/** Where a task's work comes from: a scan, a stream of packets, or an operator's own tuples. */
public interface WorkSource {
  /** Fills an empty unit with the next work, or returns false if there is none now. */
  boolean next(WorkUnit work);

  /** Whether there will never be another unit. */
  boolean isExhausted();

  /** Ends the source after its last unit is done, and returns the task's next source, if any. */
  @Nullable WorkSource end();
}
