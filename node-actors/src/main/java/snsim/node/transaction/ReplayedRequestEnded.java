package snsim.node.transaction;

import snsim.kernel.Portable;

/**
 * The note that a request replayed from a workload trace has ended.
 *
 * @param request the request's number within its class's trace
 * @param completed false if it was cancelled
 */
public record ReplayedRequestEnded(
    int workloadClass, int request, long responseNanos, boolean completed) implements Portable {}
