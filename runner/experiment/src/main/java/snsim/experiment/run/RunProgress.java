package snsim.experiment.run;

/**
 * How far a run has come.
 *
 * @param endNanos when it is now expected to end, which a wish for precision may put off
 */
public record RunProgress(long nowNanos, long endNanos, long events) {}
