package snsim.experiment.results;

import snsim.node.meter.LockedItem;

/**
 * A row or page whose lock requests waited for.
 *
 * @param requests the mean number that waited
 * @param share of all waiting for locks
 */
public record HotLock(LockedItem item, double requests, double share) {}
