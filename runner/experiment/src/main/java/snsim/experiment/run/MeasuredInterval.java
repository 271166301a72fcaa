package snsim.experiment.run;

import java.util.List;

/**
 * What one run measured between two simulated times.
 *
 * @param batches consecutive parts of the interval, for batch means
 * @param completions for each class
 */
public record MeasuredInterval(
    long fromNanos,
    long toNanos,
    IntervalTotals total,
    List<IntervalTotals> batches,
    List<Completions> completions) {}
