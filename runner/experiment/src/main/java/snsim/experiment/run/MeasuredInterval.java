package snsim.experiment.run;

import java.util.List;
import snsim.experiment.results.Counts;

/**
 * What one run measured between two simulated times.
 *
 * @param batches consecutive parts of the stretch, for batch means
 * @param counts for each class, within the stretch, and in flight at its end
 * @param completions for each class
 */
public record MeasuredInterval(
    long fromNanos,
    long toNanos,
    IntervalTotals total,
    List<IntervalTotals> batches,
    List<Counts> counts,
    List<Completions> completions) {}
