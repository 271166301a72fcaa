package snsim.workload.plan;

import snsim.kernel.Portable;

/**
 * Operators that run at the same time, on any number of nodes, and stream tuples to each other.
 *
 * @param after the pipelines that must have ended before this one starts
 * @param stage pipelines of different stages never overlap, and so can use the same memory
 * @param priorityDrop how far its CPU priority is below that of the query's class
 */
public record Pipeline(int[] after, int stage, int priorityDrop) implements Portable {}
