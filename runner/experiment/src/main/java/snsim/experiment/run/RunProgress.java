package snsim.experiment.run;

/**
 * How far a run has come.
 *
 * @param endNanos when it is now expected to end, which run.precision or an automatic warm-up may
 *     put off
 */
public record RunProgress(long nowNanos, long endNanos, long events) {}
