package snsim.node.query.exchange;

import snsim.workload.plan.TupleVolume;

/**
 * The path from one instance of an operator to the instances of its consumer.
 *
 * @param producer the operator's id, which names the stream
 * @param receivers their nodes
 * @param shares the tuples for each of them
 * @param tuples the sender's whole output
 * @param firstReceiver the one to serve first, so that senders do not all start with the same
 */
public record StreamRoute(
    int producer, int[] receivers, long[] shares, TupleVolume tuples, int firstReceiver) {}
