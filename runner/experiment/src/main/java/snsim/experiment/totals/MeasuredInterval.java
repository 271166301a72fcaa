package snsim.experiment.totals;

import java.util.List;
import snsim.experiment.results.PlanResult;

/**
 * What one run measured between two simulated times.
 *
 * @param batches consecutive parts of the interval, for batch means
 * @param requests for each class, those that arrived within the interval
 * @param plans for each class, the mean profile of the queries that completed within the interval
 */
public record MeasuredInterval(
    long fromNanos,
    long toNanos,
    IntervalTotals total,
    List<IntervalTotals> batches,
    List<FollowedRequests> requests,
    List<PlanResult> plans) {}
