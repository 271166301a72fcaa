package snsim.control;

import snsim.policy.MemoryPolicy;

/** A query's size, as {@link snsim.policy.QueryView} describes it. */
record QuerySizeEstimate(
    MemoryPolicy.Allocation allocation, int maximumPages, double standAloneSeconds) {}
