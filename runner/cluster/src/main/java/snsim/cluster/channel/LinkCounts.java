package snsim.cluster.channel;

/**
 * How far one partition's links have got. The arrays are indexed by peer, and count bytes.
 *
 * @param waiting whether the partition is waiting for the network, and so reads all that arrives
 */
public record LinkCounts(boolean waiting, long[] sent, long[] received) {}
