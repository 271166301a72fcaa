package snsim.node.transaction;

import snsim.kernel.Portable;

/**
 * The note that a request of a trace has ended.
 *
 * @param request its number in its class's replay
 * @param completed false if it was cancelled
 */
public record ReplayedRequestEnded(
    int workloadClass, int request, long responseNanos, boolean completed) implements Portable {}
