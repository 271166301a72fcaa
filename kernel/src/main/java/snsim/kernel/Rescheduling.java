package snsim.kernel;

/** Gives new times to messages that are still to be delivered; see {@link Node#reschedule}. */
@FunctionalInterface
public interface Rescheduling {
  /** Returns when a message that a node sent for {@code dueNanos} is to be delivered instead. */
  long timeOf(int fromNode, long dueNanos);
}
