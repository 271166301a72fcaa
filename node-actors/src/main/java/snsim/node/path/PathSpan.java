package snsim.node.path;

import snsim.node.meter.Awaited;

/**
 * One stretch of a request's critical path. Each begins where the last one ended.
 *
 * @param step a query's operator, or a step of a transaction or job
 * @param node {@link #NO_NODE} for the control node's part, and for a sum over several nodes
 */
public record PathSpan(String step, int node, Awaited resource, long nanos) {
  public static final int NO_NODE = -1;
}
