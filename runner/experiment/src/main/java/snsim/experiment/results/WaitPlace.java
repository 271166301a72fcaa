package snsim.experiment.results;

import snsim.node.meter.Awaited;

/**
 * How much requests waited for one resource, on one node or on all together.
 *
 * @param node {@link #ALL_NODES} for the sum over the machine
 * @param requests the mean number that waited. A parallel request counts as one in all.
 * @param share of the time of all requests in flight
 * @param secondsEach the waiting time over the number of arrivals; NaN without any
 * @param busy the busy fraction of the node's busiest unit, or the mean of those over the nodes;
 *     NaN for a resource that is no server
 */
public record WaitPlace(
    Awaited resource, int node, double requests, double share, double secondsEach, double busy) {
  public static final int ALL_NODES = -1;
}
