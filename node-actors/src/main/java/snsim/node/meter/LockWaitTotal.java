package snsim.node.meter;

/**
 * The time that requests have waited for one lock.
 *
 * @param sinceNanos when the meter began to follow this lock
 */
public record LockWaitTotal(LockedItem item, long sinceNanos, double waitedNanos) {}
